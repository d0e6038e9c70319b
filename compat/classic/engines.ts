import type { Engine } from '../../src/api/engine.ts';
import { invalid } from '../../src/api/errors.ts';
import { integerSeedBytes, seedItems } from '../../src/api/seeds.ts';
import { concat, fromLatin1, toWords } from '../../src/platform/bytes.ts';
import type { SavableSource } from '../../src/rules/source.ts';
import { md5 } from '../md5.ts';
import { OCAML_SEEDS } from '../seeding.ts';
import type { ClassicRules } from './rules.ts';
import { CELLS, sourceOfRing } from './source.ts';

/** The first cells for a checked seed, from a chain of MD5 digests over its decimal integers. */
function seedCells(items: readonly unknown[], mixed: boolean): Int32Array {
  const cells = new Int32Array(CELLS).map((_, i) => i);
  let digest = fromLatin1('x');
  for (let i = 0; i < CELLS + Math.max(CELLS, items.length); i++) {
    // An empty seed counts as [0].
    digest = md5(concat(digest, fromLatin1(String(items[i % items.length] ?? 0))));
    const threeBytes = digest[0] | (digest[1] << 8) | (digest[2] << 16);
    cells[i % CELLS] ^= threeBytes ^ (digest[3] << (mixed ? 24 : 22));
  }
  return cells;
}

/** An engine of OCaml 3 or 4: the lagged Fibonacci generator, mixed or plain, under `Rules`. */
export function classicEngine(name: string, Rules: typeof ClassicRules, mixed: boolean): Engine {
  function seed(call: string, seed: unknown): SavableSource {
    const items = seedItems(call, seed);
    // Called for its checks alone: this generator hashes decimal text.
    integerSeedBytes(call, items, OCAML_SEEDS);
    return sourceOfRing(seedCells(items, mixed), 0, mixed);
  }

  return {
    name,
    prefix: mixed ? 'lfsr2:' : 'lfsr1:',
    size: 4 * CELLS + 1,
    rules: (source) => new Rules(source, 1),
    seed,
    seedFromEntropy: (bytes) => seed(name, toWords(bytes)),
    defaultSeed: 27182818,
    skipping: { way: 'steps', limit: 33 },
    load(call, saved) {
      const index = saved[4 * CELLS];
      if (index >= CELLS) throw invalid(call, 'an index in [0, 55)', index);
      return sourceOfRing(toWords(saved), index, mixed);
    },
  };
}
