// ln 2 in two parts. The first has few enough bits that its product with any exponent is exact.
const LN2_HIGH = 0.693145751953125;
const LN2_LOW = 1.4286068203094173e-6;

const bits: DataView = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** 2^`k`, for an integer `k` in [−1022, 1023]. */
function powerOfTwo(k: number): number {
  bits.setInt32(0, (k + 1023) << 20);
  return bits.getFloat64(0);
}

/** e^`x` for any `x`, within a few units in the last place. */
export function exp(x: number): number {
  if (Math.abs(x) > 800) return x > 0 ? Number.POSITIVE_INFINITY : 0;
  const k = Math.floor(x * Math.LOG2E + 0.5) | 0;
  const r = x - k * LN2_HIGH - k * LN2_LOW;
  // Taylor's series up to r^13, whose even and odd terms can be summed side by side.
  const t = r * r;
  const even =
    ((((t * (1 / 479001600) + 1 / 3628800) * t + 1 / 40320) * t + 1 / 720) * t + 1 / 24) * t +
    1 / 2;
  const odd =
    ((((t * (1 / 6227020800) + 1 / 39916800) * t + 1 / 362880) * t + 1 / 5040) * t + 1 / 120) * t +
    1 / 6;
  const value = 1 + (r + t * (even + r * odd));
  // Scaling is exact, but for a result that overflows or is subnormal.
  if (k >= -30 && k <= 30) return k < 0 ? value / (1 << -k) : value * (1 << k);
  return value * powerOfTwo(k >> 1) * powerOfTwo(k - (k >> 1));
}
