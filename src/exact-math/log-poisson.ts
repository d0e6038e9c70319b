import { log, log1pLessX } from './log.ts';

/** From here on, Stirling's series is as good as a double. */
const LEAST_FOR_STIRLING = 16;

/**
 * The logarithm of the chance of `k` in a Poisson distribution with `mean` > 0. It takes the form of
 * Loader, "Fast and accurate computation of binomial probabilities" (2000), since the terms of
 * k ln(mean) − mean − ln(k!) cancel for large k.
 */
export function logPoisson(k: number, mean: number): number {
  if (k < LEAST_FOR_STIRLING) {
    let weight = 1;
    for (let i = 1; i <= k; i++) weight *= mean / i;
    return log(weight) - mean;
  }
  const t = 1 / (k * k);
  const stirling = ((((t / 1188 - 1 / 1680) * t + 1 / 1260) * t - 1 / 360) * t + 1 / 12) / k;
  return k * log1pLessX((mean - k) / k) - stirling - log(2 * Math.PI * k) / 2;
}
