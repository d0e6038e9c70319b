import { createModule, createSplittableModule } from '../src/api/module.ts';
import type { RandomModule, SplittableModule } from '../src/api/types.ts';
import { ModernRules } from '../src/rules/modern.ts';
import { classicEngine } from './classic/engines.ts';
import { ClassicRules, EarlyClassicRules } from './classic/rules.ts';
import { EarlyModernRules, lxmEngine } from './lxm/engines.ts';

/** The numbers of OCaml 3.07 to 3.11, for ports only: its low bit is linear. Until `init`, it runs from OCaml's fixed seed. */
export const Random3: RandomModule = /* @__PURE__ */ createModule(
  /* @__PURE__ */ classicEngine('Random3', EarlyClassicRules, false),
);

/** The numbers of OCaml 3.12. Until `init`, it runs from OCaml's fixed seed. */
export const Random3_12: RandomModule = /* @__PURE__ */ createModule(
  /* @__PURE__ */ classicEngine('Random3_12', EarlyClassicRules, true),
);

/** The numbers of OCaml 4.00 to 4.14. Until `init`, it runs from OCaml's fixed seed. */
export const Random4: RandomModule = /* @__PURE__ */ createModule(
  /* @__PURE__ */ classicEngine('Random4', ClassicRules, true),
);

/** The numbers of OCaml 5.0 and 5.1. Until `init`, it runs from OCaml's fixed seed. */
export const Random5_0: SplittableModule = /* @__PURE__ */ createSplittableModule(
  /* @__PURE__ */ lxmEngine('Random5_0', EarlyModernRules),
);

/** The numbers of OCaml 5.2 and later. Until `init`, it runs from OCaml's fixed seed. */
export const Random5: SplittableModule = /* @__PURE__ */ createSplittableModule(
  /* @__PURE__ */ lxmEngine('Random5', ModernRules),
);
