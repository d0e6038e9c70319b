// Reads the log that the OCaml module writes; docs/tracing.md has its format.
import { type InvalidArgument, refusal } from '../../../src/api/errors.ts';
import {
  DRAWS,
  isDraw,
  isSeeding,
  isSelfSeeding,
  LOG_END,
  LOG_TITLE,
  LOG_VERSION,
  type TracedCall,
} from './calls.ts';
import { linesOf } from './lines.ts';

/** A call of the OCaml program. */
export interface Entry extends TracedCall {
  /** Where the program made it. */
  place: string;
  /** Its line in the log. */
  line: number;
}

const INTEGER = /^-?\d{1,19}$/;
const VALUES: Record<string, RegExp> = {
  float: /^-?(nan|inf|\d+(\.\d+)?(e[+-]\d+)?)$/,
  bool: /^(true|false)$/,
};

function isWellFormed(call: TracedCall): boolean {
  const { name, args, result } = call;
  if (isDraw(call)) {
    const [type, arity] = DRAWS[name];
    const value = VALUES[type] ?? INTEGER;
    return (
      args.length === arity && value.test(result ?? '') && args.every((arg) => value.test(arg))
    );
  }
  if (isSeeding(call)) return args.every((arg) => INTEGER.test(arg));
  return isSelfSeeding(call) ? /^[\da-f]+$/.test(result ?? '') : name === 'split';
}

/** The entry in a line such as `State.int 6 = 3 @ game.ml:4:9`. */
function parse(text: string, line: number): Entry | undefined {
  const at = text.indexOf(' @');
  if (at < 0) return undefined;
  const args = text.slice(text.startsWith('State.') ? 6 : 0, at).split(' ');
  const name = args.shift() as string;
  const result = args[args.length - 2] === '=' ? args.splice(-2)[1] : undefined;
  const entry = { name, args, result, place: text.slice(at + 3), line };
  return isWellFormed(entry) ? entry : undefined;
}

/** No line is quoted, since it may hold a seed. */
function unreadable(got: string): InvalidArgument {
  return refusal('traced', 'the log that the module of `ocaml-random trace` writes', got);
}

/** A log, parsed only as far as it is read. It throws `InvalidArgument` when it meets a bad line. */
export class Log {
  /** The version of the OCaml that wrote it. */
  readonly ocaml: string;
  /** Whether its last line has been met. A log without one was cut off. */
  ended = false;
  readonly #lines: Iterator<string, undefined>;
  #line = 0;
  readonly #ahead: Entry[] = [];

  constructor(log: string | Uint8Array) {
    this.#lines = linesOf(log);
    const first = this.#nextLine();
    const [, version, ocaml] =
      new RegExp(`^${LOG_TITLE} (\\d+), OCaml (\\d+\\.\\d+\\S*)$`).exec(first ?? '') ?? [];
    if (!version) throw unreadable(first ? 'text without its first line, or a path' : 'no text');
    if (Number(version) !== LOG_VERSION) {
      throw unreadable(`format version ${version}, which needs a newer release`);
    }
    this.ocaml = ocaml;
  }

  /** The entry that comes after `skipped` others, if there is one. */
  peek(skipped = 0): Entry | undefined {
    while (this.#ahead.length <= skipped) {
      const entry = this.#nextEntry();
      if (!entry) return undefined;
      this.#ahead.push(entry);
    }
    return this.#ahead[skipped];
  }

  /** Moves past the next entry. */
  advance(): void {
    this.#ahead.shift();
  }

  #nextLine(): string | undefined {
    for (;;) {
      const { value } = this.#lines.next();
      this.#line++;
      if (value !== '') return value;
    }
  }

  #nextEntry(): Entry | undefined {
    const text = this.#nextLine();
    if (text === undefined) return undefined;
    const line = this.#line;
    const entry = parse(text, line);
    if (entry) return entry;
    // Only the last line may be something else: the end, or what a cut left.
    if (this.#nextLine() !== undefined) throw unreadable(`something else on line ${line}`);
    this.ended = text === LOG_END;
    return undefined;
  }
}
