// A double's digits, from its exact value. `toFixed` rounds ties up and stops at 1e21, unlike C.

/** All the digits of a finite `size` ≥ 0, and how many of them stand after the point. */
function exactly(size: number): [digits: string, places: number] {
  let whole = size;
  let places = 0;
  for (; !Number.isInteger(whole); places++) whole *= 2;
  // whole / 2^places is whole × 5^places / 10^places.
  let digits = BigInt(whole);
  for (let i = 0; i < places; i++) digits *= BigInt(5);
  return [digits.toString(), places];
}

/** The integer nearest to `digits` / 10^`dropped`. A tie goes to the even one. */
function rounded(digits: string, dropped: number): string {
  if (dropped <= 0) return digits + '0'.repeat(-dropped);
  const padded = digits.padStart(dropped + 1, '0');
  const [kept, rest] = [padded.slice(0, -dropped), padded.slice(-dropped)];
  const half = '5'.padEnd(dropped, '0');
  const roundsUp = rest > half || (rest === half && /[13579]$/.test(kept));
  return (BigInt(kept) + BigInt(roundsUp)).toString();
}

/** The digits of the integer nearest to `size` × 10^`shift`. A tie goes to the even one. */
export function roundedDigits(size: number, shift: number): string {
  const [digits, places] = exactly(size);
  return rounded(digits, places - shift);
}

/** The first `count` ≥ 1 digits of `size`, rounded, and the power of ten of the first. */
export function significantDigits(size: number, count: number): [digits: string, power: number] {
  if (size === 0) return ['0'.repeat(count), 0];
  const [all, places] = exactly(size);
  const power = all.length - 1 - places;
  const digits = rounded(all, all.length - count);
  // Rounding may carry into one digit more.
  return [digits.slice(0, count), power + digits.length - count];
}
