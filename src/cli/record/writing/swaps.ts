import { NOTES, spellSwap } from '../../../../compat/porting/trace/format.ts';
import { areOperands, type Site } from '../reading/operands.ts';
import type { Sources } from '../reading/sources.ts';
import type { Reason, Unit } from '../reading/unit.ts';
import type { Frame } from '../running/raw.ts';
import { placeOf } from './places.ts';

interface Call extends Site {
  frame: Frame;
}

/** Two calls in one expression, in the order in which bytecode makes them. */
type Pair = [first: Call, second: Call];

const gapOf = ([first, second]: Pair): number => second.frame.address - first.frame.address;

/** The pairs of `call` and each of `others` that shares an expression with it, the nearest in time first. */
function pairsOf(call: Call, others: Call[]): Pair[] {
  return others
    .filter((other) => areOperands(call, other) || areOperands(other, call))
    .map(
      (other): Pair => (other.frame.address < call.frame.address ? [other, call] : [call, other]),
    )
    .sort((a, b) => gapOf(a) - gapOf(b));
}

/** Whether a native build of `unit` runs `pair` the other way round. */
function differsNatively({ nativeOrder, file }: Unit, pair: Pair): boolean | Reason {
  if (typeof nativeOrder === 'string') return nativeOrder;
  const [first, second] = pair.map(({ frame }) => nativeOrder.rankOf(frame));
  if (first !== undefined && second !== undefined) return second < first;
  return `the native code of ${file} does not show both calls on line ${pair[0].frame.line}`;
}

function notesOn(pair: Pair, unit: Unit): [kind: string, text: string][] {
  const [first, second] = pair.map(({ frame }) => placeOf(frame));
  // An object's values are worked out in a function of its own, so their addresses tell nothing.
  if (pair[0].object !== pair[1].object) {
    return [[NOTES.unknownOrder, `one of the draws at ${first} and ${second} is inside an object`]];
  }
  const swap = spellSwap({ first, second });
  const differs = differsNatively(unit, pair);
  if (differs === true) return [[NOTES.bytecodeSwap, swap]];
  const notes: [string, string][] = differs ? [[NOTES.unknownNative, differs]] : [];
  return pair[1].node.start < pair[0].node.start ? [...notes, [NOTES.swap, swap]] : notes;
}

/** Finds the expressions of one program in which two parts draw, in an order that a port could get wrong. */
export class SwapFinder {
  readonly #sources: Sources;
  /** The calls that have led to a draw, in each source. */
  readonly #calls: Map<Unit, Call[]> = new Map();
  readonly #seen: Set<string> = new Set();
  readonly #noted: Set<string> = new Set();

  constructor(sources: Sources) {
    this.#sources = sources;
  }

  /** The new notes for the user's `frames` of a draw, as the log has them. */
  add(frames: Frame[]): string[] {
    const notes =
      frames.length === 0
        ? [`${NOTES.unknownOrder} some draws have no place in your sources`]
        : frames.flatMap((frame) => this.#notesOf(frame));
    return notes.filter((note) => !this.#noted.has(note) && this.#noted.add(note));
  }

  #notesOf(frame: Frame): string[] {
    const key = `${placeOf(frame)}-${frame.end}`;
    if (this.#seen.has(key)) return [];
    this.#seen.add(key);

    const found = this.#sources.find(frame);
    if (typeof found === 'string') return [`${NOTES.unknownOrder} ${found}`];
    const call = { ...found.site, frame };
    const others = this.#calls.get(found.unit) ?? [];
    this.#calls.set(found.unit, [...others, call]);

    // A new call gets one note of each kind, with its nearest neighbour. So n operands make n − 1 swaps.
    const notes = pairsOf(call, others).flatMap((pair) => notesOn(pair, found.unit));
    return notes
      .filter(([kind], i) => notes.findIndex(([other]) => other === kind) === i)
      .map((note) => note.join(' '));
  }
}
