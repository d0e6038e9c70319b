import { join, multiplyHigh, type Purpose, Wide } from './wide.ts';

/** All that these rules need of an engine's own. */
interface WideDraws {
  draw64(purpose: Purpose): Wide;
}

const span: Wide = /* @__PURE__ */ new Wide();

/** 2^(k − 32) for the k bits that `purpose` draws: 63 for `int64`, and 62 for OCaml's `int`. */
function highLimit(purpose: Purpose): number {
  return purpose === 'sized' ? 0x80000000 : 0x40000000;
}

/** Uniform in [0, bound), for 0 < bound < 2^k. It rejects as `Rules.plainInt` does. */
export function wideBelow(rules: WideDraws, purpose: Purpose, bound: Wide): Wide {
  const limit = highLimit(purpose);
  const boundHigh = bound.high;
  const boundLow = bound.low >>> 0;
  for (;;) {
    const draw = rules.draw64(purpose);
    const drawHigh = draw.high & (limit - 1);
    const drawLow = draw.low >>> 0;

    // Long division with one digit of 32 bits. Doubles estimate it, nudged down so that it is right
    // or one too small.
    const top = boundHigh === 0 ? (drawHigh >>> 0) % boundLow : drawHigh;
    const digit = ((join(top, drawLow) / join(boundHigh, boundLow)) * 0.99999999999999) | 0;
    let high = (top - multiplyHigh(digit, boundLow) - Math.imul(digit, boundHigh)) | 0;
    let low = drawLow - (Math.imul(digit, boundLow) >>> 0);
    if (join(high - boundHigh, low - boundLow) >= 0) {
      high -= boundHigh;
      low -= boundLow;
    }

    if (join(drawHigh - high + boundHigh - limit, drawLow - low + boundLow) <= 0) {
      return draw.set(high, low);
    }
  }
}

/** Uniform in [min, max], for min ≤ max of k + 1 bits. */
export function wideRange(rules: WideDraws, purpose: Purpose, min: Wide, max: Wide): Wide {
  // Copied first: a user's generator may make draws of its own, which reuse `min` and `max`.
  const minHigh = min.high;
  const minLow = min.low >>> 0;
  const maxHigh = max.high;
  const maxLow = max.low >>> 0;

  if (join(maxHigh - minHigh - highLimit(purpose), maxLow - minLow + 1) < 0) {
    const offset = wideBelow(rules, purpose, span.set(maxHigh - minHigh, maxLow - minLow + 1));
    return offset.set(offset.high + minHigh, (offset.low >>> 0) + minLow);
  }
  for (;;) {
    const draw = rules.draw64('range');
    const high = purpose === 'sized' ? draw.high : (draw.high << 1) >> 1;
    const low = draw.low >>> 0;
    if (join(high - minHigh, low - minLow) >= 0 && join(high - maxHigh, low - maxLow) <= 0) {
      return draw.set(high, low);
    }
  }
}
