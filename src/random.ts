import { createSplittableModule } from './api/module.ts';
import type { Seed, SplittableModule } from './api/types.ts';
import { fortunaEngine } from './fortuna/engine.ts';

/**
 * A seeded random generator with the API of OCaml's `Random`. A seed gives the same numbers on every platform,
 * though not OCaml's own: those are in `ocaml-random/compat`. Unless you call `init` first, it seeds itself from
 * the system, and throws an `Error` if the system has no entropy.
 *
 * @example
 * Random.init(42);
 * Random.int(100); // → 77
 * Random.State.make('a separate state').intInRange(1, 6); // → 5
 */
export const Random: SplittableModule<Seed> = /* @__PURE__ */ createSplittableModule(fortunaEngine);
