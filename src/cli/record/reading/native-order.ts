// Reads the instructions that `ocamlopt -g -dsel` prints. Within one expression, they stand in the order in
// which they run. That order depends on the version, on the types and on what is inlined, so no list could give it.
import { fileNamed } from '../file-names.ts';
import type { Frame } from '../running/raw.ts';

/** An instruction ends in its place and those of the calls inlined there: `{a.ml:9,4-8;b.ml:3,15-27}`. */
const PLACES = /\{(.+?:\d+,\d+-\d+)\}/g;
/** A path may hold a `;` too. */
const BETWEEN_PLACES = /(?<=:\d+,\d+-\d+);/;

/** The order of one file's calls in a native build. */
export class NativeOrder {
  readonly #ranks: Map<string, number> = new Map();

  constructor(instructions: string) {
    for (const [, places] of instructions.matchAll(PLACES)) {
      for (const place of places.split(BETWEEN_PLACES).map(fileNamed))
        if (!this.#ranks.has(place)) this.#ranks.set(place, this.#ranks.size);
    }
  }

  /** A number that is lower for an earlier call, unless the native code has no trace of `frame`. */
  rankOf({ file, line, start, end }: Frame): number | undefined {
    return this.#ranks.get(`${file}:${line},${start}-${end}`);
  }
}
