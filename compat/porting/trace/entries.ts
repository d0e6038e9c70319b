import { DRAWS, isDraw, isSeeding, isSelfSeeding, type TracedCall } from './calls.ts';
import { UNDER } from './format.ts';
import { UNKNOWN_PLACE } from './frames.ts';

/** A call of the OCaml program. */
export interface Entry extends TracedCall {
  /** Where the program made it, and then any callers. */
  place: string;
  /** The function of the standard library, such as `Hashtbl.iter`, that decided when. */
  under?: string;
  /** The domain that made it, where 0 is the first. */
  domain: number;
  /** How many domains were spawned before it. */
  spawns: number;
  /** Its line in the log. */
  line: number;
  /** The characters of that line. */
  size: number;
}

/** The largest seed and the name of its call. */
const MOST_WORDS = 0x100001;
const LONGEST_PLACE = 0x10000;

const INTEGER = /^-?\d{1,19}$/;
const VALUES: Record<string, RegExp> = {
  float: /^-?(nan|inf|\d{1,20}(\.\d{1,30})?(e[+-]\d{1,3})?)$/,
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
  return isSelfSeeding(call) ? /^[\da-f]{1,4096}$/.test(result ?? '') : name === 'split';
}

/** The entry in a line such as `State.int 6 = 3 @ game.ml:4:9`, if it is one. */
export function parseEntry(
  text: string,
  line: number,
  { domain, spawns }: Pick<Entry, 'domain' | 'spawns'>,
): Entry | undefined {
  const at = text.indexOf(' @');
  if (at < 0 || text.length - at > LONGEST_PLACE) return undefined;
  const onState = text.startsWith('State.');
  const args = text.slice(onState ? 6 : 0, at).split(' ', MOST_WORDS + 1);
  if (args.length > MOST_WORDS) return undefined;
  const name = args.shift() as string;
  const result = args[args.length - 2] === '=' ? args.splice(-2)[1] : undefined;
  const end = text.indexOf(UNDER, at);
  const place = text.slice(at + 3, end < 0 ? undefined : end) || UNKNOWN_PLACE;
  const under = end < 0 ? undefined : text.slice(end + UNDER.length);
  const entry = {
    name,
    args,
    result,
    onState,
    place,
    under,
    domain,
    spawns,
    line,
    size: text.length,
  };
  return isWellFormed(entry) ? entry : undefined;
}
