import type { SplittableEngine } from '../../src/api/engine.ts';
import { integerSeedBytes, seedItems } from '../../src/api/seeds.ts';
import { concat, toWords } from '../../src/platform/bytes.ts';
import { ModernRules } from '../../src/rules/modern.ts';
import type { SavableSource } from '../../src/rules/source.ts';
import type { Wide } from '../../src/rules/wide.ts';
import { wideBelow } from '../../src/rules/wide-rules.ts';
import { md5 } from '../md5.ts';
import { OCAML_SEEDS } from '../seeding.ts';
import { lxmSource } from './source.ts';

/** Before OCaml 5.2, `full_int` made a 64-bit draw for every bound that `int` does not take. */
export class EarlyModernRules extends ModernRules<SavableSource> {
  override wideFullInt(bound: Wide): Wide {
    return bound.toNumber() < 0x40000000
      ? super.wideFullInt(bound)
      : wideBelow(this, 'fullInt', bound);
  }
}

function seed(call: string, seed: unknown): SavableSource {
  const bytes = integerSeedBytes(call, seedItems(call, seed), OCAML_SEEDS);
  return lxmSource(concat(md5(concat(bytes, [1])), md5(concat(bytes, [2]))));
}

/** An engine of OCaml 5: LXM under `Rules`. */
export function lxmEngine(
  name: string,
  Rules: typeof ModernRules<SavableSource>,
): SplittableEngine {
  return {
    name,
    prefix: 'lxm1:',
    size: 32,
    rules: (source) => new Rules(source, 2),
    seed,
    seedFromEntropy: (bytes) => seed(name, toWords(bytes)),
    defaultSeed: 314159265,
    load: (_call, saved) => lxmSource(saved),
    skipping: { way: 'algebra' },
    child: lxmSource,
  };
}
