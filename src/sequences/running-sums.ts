// The short cut of `weighted`. It reads each weight once and divides none, and gives up wherever its
// rounding could differ from the specified rule's. docs/specification.md proves the margin.

/** Longer lists take the plain way. */
const MOST_WEIGHTS = 4096;

/** The running sums of `latest`, which are the last weights that were added up. */
const sums: Float64Array = /* @__PURE__ */ new Float64Array(MOST_WEIGHTS);
let latest: unknown = sums;
/** Whether `latest` is an array that is not frozen or sealed. Asking anew each time would slow a call by half. */
let latestIsPlain = false;

/** Fills `sums`, and gives the total. That is NaN unless the weights are `count` numbers ≥ 0. */
function totalOfPlain(weights: ArrayLike<unknown>, count: number): number {
  if (weights.length !== count) return Number.NaN;
  let total = 0;
  for (let i = 0; i < count; i++) {
    const weight = weights[i];
    if (!(typeof weight === 'number' && weight >= 0)) return Number.NaN;
    total += weight;
    sums[i] = total;
  }
  return total;
}

/** The same loop again, since V8 slows a read for good once it has met a frozen array, or five kinds of array. */
function totalOfOther(weights: ArrayLike<unknown>, count: number): number {
  if (weights.length !== count) return Number.NaN;
  let total = 0;
  for (let i = 0; i < count; i++) {
    const weight = weights[i];
    if (!(typeof weight === 'number' && weight >= 0)) return Number.NaN;
    total += weight;
    sums[i] = total;
  }
  return total;
}

/** Adds up `weights` for `clearIndex`, and tells whether they are `count` valid ones that it can work on. */
export function addUp(weights: unknown, count: number): weights is ArrayLike<number> {
  if (count > MOST_WEIGHTS) return false;
  if (weights !== latest) {
    const isArray = Array.isArray(weights);
    if (!(isArray || ArrayBuffer.isView(weights)) || (weights as unknown[]).length !== count)
      return false;
    latest = weights;
    latestIsPlain = isArray && Object.isExtensible(weights);
  }
  const list = weights as ArrayLike<unknown>;
  // A frozen array is quicker to copy than to read.
  const total = latestIsPlain
    ? totalOfPlain(list, count)
    : totalOfOther(Array.isArray(list) ? [...list] : list, count);
  return total > 1e-200 && total < 1e200;
}

/** The index that the specified rule gives for `fraction`, or −1 if the sums do not make that certain. */
export function clearIndex(weights: unknown, count: number, fraction: number): number {
  // A user's own `float` may have called `weighted` since.
  if (weights !== latest) return -1;
  const total = sums[count - 1];
  const margin = total * count * 1e-15;
  const low = fraction * total - margin;
  let index = 0;
  // Counting takes no branch, which the processor could not predict.
  for (let i = 0; i < count; i++) index += +(sums[i] < low);
  return sums[index] > fraction * total + margin ? index : -1;
}
