// Stability pins: pins.json is this library's own output, kept so that it can never change.
import { expect, test } from 'vitest';
import * as crypto from '../../../src/crypto/index.ts';
import { pinnedSecrets } from '../../support/pins.js';
import pins from './pins.json' with { type: 'json' };

test('stability pin: seeded secrets', () => {
  expect(pinnedSecrets(crypto)).toEqual(pins);
});

test('stability pin: stored entropy of version 1 still opens, to the same stream', () => {
  const generator = new crypto.Fortuna();
  generator.importEntropy(pins.exportEntropy);
  expect(crypto.randomBytes(8, { encoding: 'hex', generator })).toBe('a891ff4c04fd0037');
});
