import { invalid } from '../src/api/errors.ts';
import { checkSurplus } from '../src/api/surplus.ts';
import type { RandomModule, SplittableModule } from '../src/api/types.ts';
import { Random3, Random3_12, Random4, Random5, Random5_0 } from './modules.ts';

/** What may stand before a version: an opam package's name, or a compiler's banner. */
const LEAD =
  /^(?:the )?(?:ocaml|objective caml)(?:-base-compiler|-variants|-system|[a-z -]*,? version)?[ .@=-]/i;

/** A version, and any variant or pre-release after it. */
const VERSION = /^v?(\d+)(?:\.(\d+))?(?:\.(?:\d+|x))*(?:(?:[+~]|-[a-z])\S*)?$/i;

/**
 * The engine with the numbers of an OCaml version, written as `'4.14'`, `'5.2.0+flambda'`,
 * `'ocaml-base-compiler.4.08.1'` or the output of `ocaml -version`. Throws `InvalidArgument` for a
 * version that is not a string, is ambiguous, is older than 3.07 or is unknown.
 */
export function forOCaml(version: `5.${string}`): SplittableModule;
/** The same for any version; only the engines of OCaml 5 have `split`. */
export function forOCaml(version: string): RandomModule;
export function forOCaml(version: string): RandomModule {
  checkSurplus('forOCaml', arguments, 1);
  const refuse = (expected: string): never => {
    throw invalid('forOCaml', expected, version);
  };
  if (typeof version !== 'string') {
    return refuse('a string such as "4.10" (a number is ambiguous: 4.10 is 4.1)');
  }
  // `ocamlc -v` names the library folder on a second line.
  const match = VERSION.exec(
    version
      .trim()
      .split(/[\r\n]/, 1)[0]
      .replace(LEAD, ''),
  );
  if (!match) return refuse('a version such as "4.14" or "5.2.0"');
  const major = Number(match[1]);
  const minor = match[2] === undefined ? undefined : Number(match[2]);

  if (major > 5) return refuse('OCaml 3.07 to 5.x (this major version is unknown)');
  if (major === 5) {
    if (minor === undefined)
      return refuse('a minor version (5 is ambiguous: 5.2 changed full_int)');
    return minor < 2 ? Random5_0 : Random5;
  }
  if (major === 4) {
    return (minor ?? 0) <= 14 ? Random4 : refuse('a known version (OCaml 4 ended with 4.14)');
  }
  if (major === 3) {
    if (minor === undefined) return refuse('a minor version (3 is ambiguous: 3.12 changed Random)');
    if (match[2] === '1') return refuse('two digits (3.1 is ambiguous: 3.01 or 3.10)');
    if (minor > 12) return refuse('a known version (OCaml 3 ended with 3.12)');
    if (minor >= 7) return minor === 12 ? Random3_12 : Random3;
  }
  return refuse('OCaml 3.07 or later (older versions had another generator)');
}
