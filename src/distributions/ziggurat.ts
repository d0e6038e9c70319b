// Marsaglia and Tsang, "The ziggurat method for generating random variables" (JSS 5, 2000). It covers the
// curve e^(−x²/2) with 256 layers of equal area, and is the quick normal inside `gamma` and `beta`.
import type { FractionDraws } from '../api/helper-draws.ts';
import { exp } from '../exact-math/exp.ts';
import { logOfFraction } from '../exact-math/log.ts';
import { normalQuantile } from '../exact-math/normal-quantile.ts';
import { belowOne, insideUnit } from './fractions.ts';

const LAYERS = 256;
/** Where the tail starts, the chance of lying beyond that, and the area of a layer. */
const TAIL_START = 3.654152885361009;
const TAIL_CHANCE = 0.00012901624382695046;
const AREA = 0.004928673233974654;

/** The half-width of each layer from the bottom up, and the height of its floor. Filled at first use. */
const widths: Float64Array = /* @__PURE__ */ new Float64Array(LAYERS + 1);
const floors: Float64Array = /* @__PURE__ */ new Float64Array(LAYERS + 1);

const curve = (x: number): number => exp(-(x * x) / 2);

function buildLayers(): void {
  widths[1] = TAIL_START;
  floors[1] = curve(TAIL_START);
  widths[0] = AREA / floors[1];
  for (let i = 2; i < LAYERS; i++) {
    floors[i] = floors[i - 1] + AREA / widths[i - 1];
    widths[i] = Math.sqrt(-2 * logOfFraction(floors[i]));
  }
  floors[LAYERS] = 1;
}

/** The rare try that is not surely under the curve. */
function tryAtEdge(random: FractionDraws, layer: number, across: number): number {
  if (widths[0] === 0) buildLayers();
  const x = across * widths[layer];
  if (Math.abs(x) < widths[layer + 1]) return x;
  const v = insideUnit(random);
  if (layer === 0) return (x < 0 ? 1 : -1) * normalQuantile(v * TAIL_CHANCE);
  return floors[layer] + v * (floors[layer + 1] - floors[layer]) < curve(x) ? x : Number.NaN;
}

/** A standard normal variable, or NaN for a try that is rejected, as 7 in 1,000 are. */
export function tryNormal(random: FractionDraws): number {
  const scaled = belowOne(random) * LAYERS;
  const layer = scaled | 0;
  const across = 2 * (scaled - layer) - 1;
  const x = across * widths[layer];
  // The plus tells V8 that both ways give a double, so that it boxes neither.
  return Math.abs(x) < widths[layer + 1] ? x : +tryAtEdge(random, layer, across);
}
