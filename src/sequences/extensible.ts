/** Storing an answer takes several times as long as asking, and many an array is written for a single call. */
const MISSES_PER_STORE = 64;

/**
 * Makes an `Object.isExtensible` that remembers its answers, since asking every time would slow `weighted` by a third.
 * It keeps no array alive. One may have been frozen since, so the answer may only choose between equal ways.
 */
export function createExtensibleMemo(): (array: object) => boolean {
  const answers = new WeakMap<object, boolean>();
  let misses = 0;

  function ask(array: object): boolean {
    const answer = Object.isExtensible(array);
    misses = (misses + 1) % MISSES_PER_STORE;
    if (misses === 0) answers.set(array, answer);
    return answer;
  }

  return (array) => answers.get(array) ?? ask(array);
}
