/** What a refusal adds to "expected …, got …": words in brackets, or a clause after what came. `''` if nothing. */
export function hintIn(message) {
  const [, bracketed, clause] = / \(([a-z].*?)\)(?:,|$)|, got .*?[:;.] (.+)/im.exec(message) ?? [];
  return bracketed ?? clause ?? '';
}
