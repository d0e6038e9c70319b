// Each folder holds what the release of that commit stored, and what that release read back from it.
// Never edit one; add a folder when a release writes a new format.
import { copyFileSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { Fortuna } from '../../src/crypto/index.ts';
import { loadSeedFile } from '../../src/node/index.ts';
import { ENGINES } from '../support/engines.js';
import { hex } from '../support/generators.js';
import { scratchFolder } from '../support/processes.js';

const RELEASES = readdirSync(import.meta.dirname).filter((name) => !name.includes('.'));

describe.each(RELEASES)('what release %s stored', (release) => {
  const folder = join(import.meta.dirname, release);
  const stored = JSON.parse(readFileSync(join(folder, 'stored.json'), 'utf8'));

  test.each(ENGINES)('states of %s open, go on alike, and save alike', (name, { State }) => {
    expect(stored.states[name]).toHaveLength(4);
    for (const { json, binary, next } of stored.states[name]) {
      for (const state of [
        State.fromJSON(json),
        State.ofBinaryString(atob(binary)),
        State.ofBinaryString(Buffer.from(binary, 'base64')),
      ]) {
        expect([state.toJSON(), btoa(state.toBinaryString())]).toEqual([json, binary]);
        expect([state.bits(), state.float(), String(state.bits64())]).toEqual(next);
      }
    }
  });

  test('exported entropy seeds the same bytes', () => {
    const generator = new Fortuna();
    generator.importEntropy(stored.entropy.text);
    expect(hex(generator.generate(32))).toBe(stored.entropy.next);
  });

  test('the seed file seeds the same bytes, given the same system entropy', () => {
    const system = vi.spyOn(crypto, 'getRandomValues').mockImplementation((bytes) => bytes.fill(7));
    onTestFinished(() => system.mockRestore());
    const [generator, path] = [new Fortuna(), join(scratchFolder(), 'app.seed')];
    copyFileSync(join(folder, 'app.seed'), path);
    expect(loadSeedFile(path, { generator })).toBe(true);
    expect(hex(generator.generate(32))).toBe(stored.afterSeedFile);
  });
});
