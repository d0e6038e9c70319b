import { type Swap, spellSwap } from '../../../compat/porting/trace/format.ts';
import { placeOf } from './places.ts';
import type { Frame } from './raw.ts';
import type { Sources } from './sources.ts';
import { areOperands, type Site } from './syntax.ts';

type Known = Site & { address: number; place: string };

const runsSecond = (left: Known, right: Known): boolean =>
  right.address < left.address && areOperands(left, right);

/** Finds the expressions of one program in which two parts draw, and the later part runs first. */
export class SwapFinder {
  readonly #sources: Sources;
  /** The calls that have led to a draw, in each file. */
  readonly #byFile: Map<string, Known[]> = new Map();
  readonly #seen: Set<string> = new Set();

  constructor(sources: Sources) {
    this.#sources = sources;
  }

  /** The new swaps in the user's `frames` of a draw, as `spellSwap` writes them. */
  add(frames: Frame[]): string[] {
    return frames.flatMap((frame) => this.#swapOf(frame) ?? []).map(spellSwap);
  }

  /** A call that is new is paired with its nearest neighbour alone, so n operands make n − 1 swaps. */
  #swapOf(frame: Frame): Swap | undefined {
    const place = placeOf(frame);
    const key = `${place}-${frame.end}`;
    if (this.#seen.has(key)) return undefined;
    this.#seen.add(key);

    const site = this.#sources.syntaxOf(frame.file).siteOf(frame);
    const call = { ...site, address: frame.address, place };
    const others = this.#byFile.get(frame.file) ?? [];
    this.#byFile.set(
      frame.file,
      [...others, call].sort((a, b) => a.start - b.start),
    );
    const right = others.find((other) => runsSecond(call, other));
    if (right) return { first: right.place, second: place };
    const left = others.filter((other) => runsSecond(other, call)).at(-1);
    return left && { first: place, second: left.place };
  }
}
