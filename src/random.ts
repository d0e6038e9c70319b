import { createSplittableModule } from './api/module.ts';
import type { Seed, SplittableModule } from './api/types.ts';
import { fortunaEngine } from './fortuna/engine.ts';

/**
 * OCaml's `Random` API on Fortuna. A seed gives the same numbers on every platform, though not
 * OCaml's own: those are in `ocaml-random/compat`. Unless `init` comes first, the first use seeds
 * it from the system, and throws an `Error` if there is no system entropy.
 */
export const Random: SplittableModule<Seed> = /* @__PURE__ */ createSplittableModule(fortunaEngine);
