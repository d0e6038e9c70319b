// The library against mirage-crypto-rng's own Fortuna and HMAC_DRBG.
// @module-tag one-ocaml
import { Random, shuffle } from 'ocaml-random';
import * as crypto from 'ocaml-random/crypto';
import { expect, test } from 'vitest';
import { sha256 } from '../../support/generators.js';
import { engineDriver, generatorDriver, replay, viaBigInt } from '../../support/replay.js';
import { readCases, stepCount } from '../../support/vectors.js';
import { askMirage, source } from './live.js';
import { newEngineCases, newGeneratorCases } from './new-cases.js';

test.for([
  [
    'Random',
    ['rules', 'fortuna_random', 'driver'],
    'fortuna-random',
    newEngineCases,
    engineDriver(Random, shuffle, viaBigInt),
  ],
  [
    'Fortuna and HmacDrbg',
    ['generators'],
    'generators',
    newGeneratorCases,
    generatorDriver(crypto, sha256),
  ],
])('%s: the committed vectors and new programs', ([, sources, file, newCases, driver], context) => {
  const cases = [...readCases(file), ...newCases()];
  const live = askMirage(context, sources.map(source).join('\n'), cases);
  expect(replay(driver, live)).toEqual({ steps: stepCount(cases), wrong: [] });
});
