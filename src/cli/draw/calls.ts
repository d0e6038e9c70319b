import { camelCase } from '../../../compat/porting/trace/calls.ts';
import type { Draws } from '../../api/types.ts';
import { UsageError } from '../errors.ts';
import { parseFloatLiteral, parseInteger } from './literals.ts';

/** What any draw gives. */
export type Value = number | bigint | boolean;

/** The results that a call can give: integers in [min, max], floats up to a bound, or booleans. */
export type Outcomes = { min: bigint; max: bigint } | { bound: number } | 'booleans';

/** A call with its arguments. */
interface ParsedCall {
  draw(random: Draws): Value;
  outcomes: Outcomes;
}

/** The integer calls by OCaml's name: whether each takes a bound or a range, or else its width. */
const INTEGER_CALLS: Record<string, 'bound' | 'range' | 30 | 32 | 64> = {
  bits: 30,
  bits32: 32,
  bits64: 64,
  nativebits: 64,
  int: 'bound',
  full_int: 'bound',
  int32: 'bound',
  int64: 'bound',
  nativeint: 'bound',
  int_in_range: 'range',
  int32_in_range: 'range',
  int64_in_range: 'range',
  nativeint_in_range: 'range',
};

/** Every call, by OCaml's name. */
export const CALL_NAMES: string[] = [...Object.keys(INTEGER_CALLS), 'float', 'bool'];

function expectArguments(name: string, texts: string[], names: string[]): void {
  if (texts.length === names.length) return;
  const expected = names.join(' and ') || 'no arguments';
  // They are not quoted, since they may be the later words of a seed that lacks its quotes.
  throw new UsageError(`${name}: expected ${expected}, got ${texts.length || 'none'}`);
}

function integerCall(name: string, texts: string[]): ParsedCall {
  const shape = INTEGER_CALLS[name];
  expectArguments(
    name,
    texts,
    shape === 'bound' ? ['a bound'] : shape === 'range' ? ['min', 'max'] : [],
  );
  const width = name.includes('32') ? 32 : /64|native/.test(name) ? 64 : 63;
  const integers = texts.map((text) => parseInteger(name, text, width));
  // Numbers are what the narrow calls take, and what the wide ones are quickest with.
  const args = integers.map(Number).every(Number.isSafeInteger) ? integers.map(Number) : integers;
  const method = camelCase(name) as keyof Draws;
  const draw = (random: Draws): Value => Reflect.apply(random[method], random, args);

  if (shape === 'bound') return { draw, outcomes: { min: 0n, max: integers[0] - 1n } };
  if (shape === 'range') return { draw, outcomes: { min: integers[0], max: integers[1] } };
  const min = shape === 30 ? 0n : -(2n ** BigInt(shape - 1));
  return { draw, outcomes: { min, max: min + 2n ** BigInt(shape) - 1n } };
}

/** The call `written` in OCaml's spelling or ours. Throws `UsageError` if it or its syntax is wrong. */
export function parseCall(written: string, words: string[]): ParsedCall {
  const short = written.replace(/^Random\.(State\.)?/, '');
  const name = CALL_NAMES.find((name) => name === short || camelCase(name) === short);
  if (!name) {
    throw new UsageError(
      `expected one of ${CALL_NAMES.join(', ')}, got ${JSON.stringify(written)}`,
    );
  }
  const texts = words.filter((word) => word !== '()');
  if (name === 'bool') {
    expectArguments(name, texts, []);
    return { draw: (random) => random.bool(), outcomes: 'booleans' };
  }
  if (name === 'float') {
    if (texts.length > 0) expectArguments(name, texts, ['a bound']);
    const bound = parseFloatLiteral(name, texts[0] ?? '1');
    return { draw: (random) => random.float(bound), outcomes: { bound } };
  }
  return integerCall(name, texts);
}
