import { describe, expect, test } from 'vitest';
import { drawsFrom, randomPassword } from '../../../src/crypto/index.ts';
import { hex, seeded } from '../../support/generators.js';
import { modelPassword } from '../../support/model-passwords.js';
import { PASSWORDS } from '../pins/branch-cases.js';

describe.each(Object.entries(PASSWORDS))('%s', (method, cases) => {
  test('gives the passwords of the specification', { tags: ['slow'] }, () => {
    const [ours, models] = [seeded(), seeded()];
    for (const options of cases) {
      // Tilting draws five million integers before it hands over.
      for (let i = 0; i < (method === 'handover' ? 1 : 5); i++) {
        const expected = modelPassword(options, drawsFrom(models));
        expect(randomPassword({ ...options, generator: ours })).toBe(expected);
      }
    }
    expect(hex(ours.generate(8))).toBe(hex(models.generate(8)));
  });
});
