import { invalid, invalidSecret, refusal } from './errors.ts';

/**
 * Throws `InvalidArgument` unless `options` is an object with no keys but `known`. A misspelt option
 * must not pass, since it would weaken a secret in silence.
 */
export function checkOptions(call: string, options: unknown, known: readonly string[]): void {
  if (Object.prototype.toString.call(options) !== '[object Object]') {
    throw invalidSecret(call, listed(known), options);
  }
  if ('generate' in (options as object)) throw refusal(call, listed(known), 'a generator itself');
  for (const key of Object.keys(options as object)) {
    if (!known.includes(key)) throw invalid(call, listed(known), key);
  }
}

function listed(options: readonly string[]): string {
  return `options { ${options.join(', ')} }`;
}

/** Throws `InvalidArgument` unless each of `flags` is a boolean or `undefined`. */
export function checkFlags(call: string, flags: Record<string, unknown>): void {
  for (const [name, flag] of Object.entries(flags)) {
    if (flag !== undefined && typeof flag !== 'boolean') {
      throw invalid(call, `${name} to be true or false`, flag);
    }
  }
}
