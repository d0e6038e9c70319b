import { NOTES, spellSwap } from '../../../compat/porting/trace/format.ts';
import { isEarlierInNative, sharedExpression } from './operands.ts';
import { placeOf } from './places.ts';
import type { Frame } from './raw.ts';
import type { Sources } from './sources.ts';
import type { Site } from './syntax.ts';

type Known = Site & { address: number; place: string };

/** The note for two calls in the order of the source, if they run against it or a native build differs. */
function noteOn(left: Known, right: Known, isOCaml4: boolean): string | undefined {
  const shared = sharedExpression(left, right);
  if (!shared) return undefined;
  const [first, second] = right.address < left.address ? [right, left] : [left, right];
  const swap = spellSwap({ first: first.place, second: second.place });
  if (isEarlierInNative(shared, second, isOCaml4)) return `${NOTES.bytecodeSwap} ${swap}`;
  return first === right ? `${NOTES.swap} ${swap}` : undefined;
}

/** Finds the expressions of one program in which two parts draw, and the later part runs first. */
export class SwapFinder {
  readonly #sources: Sources;
  /** The calls that have led to a draw, in each file. */
  readonly #byFile: Map<string, Known[]> = new Map();
  readonly #seen: Set<string> = new Set();
  readonly #unknown: Set<string> = new Set();

  constructor(sources: Sources) {
    this.#sources = sources;
  }

  /** The new notes for the user's `frames` of a draw, as the log has them. */
  add(frames: Frame[]): string[] {
    if (frames.length === 0) return this.#unknownSince('some draws have no place in your sources');
    return frames.flatMap((frame) => this.#notesOf(frame));
  }

  #unknownSince(reason: string): string[] {
    const isNew = !this.#unknown.has(reason);
    this.#unknown.add(reason);
    return isNew ? [`${NOTES.unknownOrder} ${reason}`] : [];
  }

  /** A call that is new is paired with its nearest neighbour alone, so n operands make n − 1 swaps. */
  #notesOf(frame: Frame): string[] {
    const place = placeOf(frame);
    const key = `${place}-${frame.end}`;
    if (this.#seen.has(key)) return [];
    this.#seen.add(key);

    const syntax = this.#sources.syntaxOf(frame.file);
    if (!syntax) return this.#unknownSince(`ocamlc could not parse ${frame.file} by itself`);
    const call = { ...syntax.siteOf(frame), address: frame.address, place };
    const others = this.#byFile.get(frame.file) ?? [];
    this.#byFile.set(
      frame.file,
      [...others, call].sort((a, b) => a.start - b.start),
    );
    const { isOCaml4 } = this.#sources;
    const toTheRight = others.flatMap((other) => noteOn(call, other, isOCaml4) ?? []);
    const toTheLeft = others.flatMap((other) => noteOn(other, call, isOCaml4) ?? []);
    return toTheRight.length > 0 ? toTheRight.slice(0, 1) : toTheLeft.slice(-1);
  }
}
