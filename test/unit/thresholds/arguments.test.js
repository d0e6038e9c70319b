// The count of arguments at which a call starts to warn, for those that test/unit/api/surplus.test.js leaves out.
import { afterEach, expect, test, vi } from 'vitest';
import { HmacDrbg } from '../../../src/crypto/index.ts';
import { Random, uuid } from '../../../src/index.ts';
import { seeded } from '../../support/generators.js';

afterEach(() => vi.restoreAllMocks());

const state = Random.State.make(1);

test.each([
  ['nativeintInRange', state, [1, 6]],
  ['toBinaryString', state, []],
  ['generate', seeded(HmacDrbg), [1, Uint8Array.of(1)]],
  // Two arguments that end in 0 may be a callback's item and index, but three may not.
  ['uuid', { uuid }, [state, 0]],
])('%s warns of one more argument, and not before', (name, owner, args) => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  owner[name](...args);
  expect(warn).not.toHaveBeenCalled();
  owner[name](...args, 0);
  expect(warn.mock.calls).toEqual([[expect.stringContaining(name)]]);
});
