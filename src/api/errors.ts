import { typedArrayName } from '../platform/bytes.ts';

/**
 * Thrown for a bad argument, before any state changes. The message names the call, what it allows
 * and what it got.
 */
export class InvalidArgument extends RangeError {
  override name = 'InvalidArgument';
}

/** A short account of any value, for an error message. It never converts an object. */
export function describe(value: unknown): string {
  if (typeof value === 'string') return shorten(JSON.stringify(value.slice(0, 60)));
  if (typeof value === 'bigint') return shorten(`${value}n`);
  if (Object(value) !== value) return String(value);
  const { stateOf, int, sign, length } = value as Record<string, unknown>;
  if (typeof stateOf === 'string') {
    return int
      ? `a state of ${stateOf}`
      : 'a structured clone of a state: send its toJSON() and use State.fromJSON';
  }
  if (typeof sign === 'boolean') return 'a JSBI value (see ocaml-random/jsbi)';
  const name = Array.isArray(value) ? 'Array' : typedArrayName(value);
  return name ? `${name}(${length})` : typeof value;
}

function shorten(text: string): string {
  return text.length > 60 ? `${text.slice(0, 50)}...` : text;
}

/** The error for `call`, which wanted `expected`. `got` says in words what came instead. */
export function refusal(call: string, expected: string, got: string): InvalidArgument {
  return new InvalidArgument(`${call}: expected ${expected}, got ${got}`);
}

/** The error for `call`, which wanted `expected` and got `values`. */
export function invalid(call: string, expected: string, ...values: unknown[]): InvalidArgument {
  return refusal(call, expected, values.map(describe).join(' and '));
}
