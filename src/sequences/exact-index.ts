/** The specified rule: the first index whose running sum of shares is above `fraction` of their total. */
export function exactIndex(weights: ArrayLike<number>, largest: number, fraction: number): number {
  let total = 0;
  for (let i = 0; i < weights.length; i++) total += weights[i] / largest;
  const target = fraction * total;
  let index = 0;
  for (let sum = weights[0] / largest; sum <= target; sum += weights[index] / largest) index++;
  return index;
}
