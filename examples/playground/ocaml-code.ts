// The OCaml that gives a run's first values.
import type { Literal } from './literals.ts';
import { type Run, SHOWN } from './run.ts';

function inOCaml(value: Literal, suffix = ''): string {
  const digits = `${value}`.replace('Infinity', 'infinity');
  const text = /^-?\d+$/.test(digits) ? digits + suffix : digits;
  return text.startsWith('-') ? `(${text})` : text;
}

/** The releases from `first` to `last`, which are counted as 414 for 4.14. */
export function nameOfReleases(first: number, last: number): string {
  const name = (release: number): string =>
    `${Math.floor(release / 100)}.${`${release % 100}`.padStart(release < 500 ? 2 : 1, '0')}`;
  if (first === last) return `OCaml ${name(first)}`;
  return `OCaml ${name(first)} ${Number.isFinite(last) ? `to ${name(last)}` : 'and later'}`;
}

/** An expression for the values, or a comment that says why there is none. */
export function ocamlOf({ engine, release, seed, call, args }: Run): string {
  if (!engine.releases)
    return "(* Random runs on Fortuna. Pick another engine for OCaml's numbers. *)";
  if (!call.ocaml) return `(* OCaml's Random has no ${call.name}. *)`;
  const [first, last] = release ? [release, release] : engine.releases;
  const [name, suffix, since] = call.ocaml;
  const texts = (name === 'float' && args.length === 0 ? [1] : args).map((arg) =>
    inOCaml(arg, suffix),
  );

  const labelled = texts.length === 2 ? [`~min:${texts[0]}`, `~max:${texts[1]}`] : texts;
  let draw = `Random.${name} ${labelled.join(' ') || '()'}`;
  if (since > last) {
    const [min, max] = args.map(Number);
    // A small range is `int`, moved.
    if (!(min >= -(2 ** 30) && max < 2 ** 30 && max - min + 1 < 2 ** 30)) {
      return `(* ${nameOfReleases(first, last)} has no Random.${name}. *)`;
    }
    draw = `${texts[0]} + Random.int ${max - min + 1}`;
  }
  const seeding = Array.isArray(seed)
    ? `full_init [|${seed.join('; ')}|]`
    : `init ${inOCaml(seed)}`;
  const releases = nameOfReleases(since > last ? first : Math.max(first, since), last);
  return `(* ${releases} *)\nRandom.${seeding}; Array.init ${SHOWN} (fun _ -> ${draw})`;
}
