// Each folder of test/data/released holds what the release of that version stored, and what that release read back from it.
// Never edit one; add a folder when a release writes a new format.
import { copyFileSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { Random5 } from '../../../compat/index.ts';
import { traced } from '../../../compat/porting/index.ts';
import { Fortuna } from '../../../src/crypto/index.ts';
import { Random, streams, weightedTree } from '../../../src/index.ts';
import { loadSeedFile } from '../../../src/node/index.ts';
import { ENGINES } from '../../support/engines.js';
import { hex } from '../../support/generators.js';
import { scratchFolder } from '../../support/processes.js';
import { STORED } from '../../support/stored.js';

/** The stored files whose names end in `ending`. */
const filesOf = (ending) =>
  readdirSync(STORED, { recursive: true }).filter((name) => name.endsWith(ending));
const textOf = (file) => readFileSync(join(STORED, file), 'utf8');

const RELEASES = filesOf('stored.json').map(dirname);

describe.each(RELEASES)('what release %s stored', (release) => {
  const folder = join(STORED, release);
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

describe.each(filesOf('clones.json'))('the structured clones in %s', (file) => {
  test.each(ENGINES)('that of %s opens, goes on alike, and is cloned alike', (name, { State }) => {
    const { clone, next } = JSON.parse(textOf(file))[name];
    const state = State.fromJSON(clone);
    expect(structuredClone(state)).toEqual(clone);
    expect([state.bits(), state.float(), String(state.bits64())]).toEqual(next);
  });
});

test.each(filesOf('game.json'))('the world and the tree of %s open, and go on alike', (file) => {
  const { world, tile, loot, drops } = JSON.parse(textOf(file));
  const [tree, r] = [weightedTree(loot), Random.State.make(1)];
  expect([streams(world).at(3, -4).bits32(), drops.map(() => tree.draw(r))]).toEqual([tile, drops]);
});

test.each(filesOf('.trace'))('the log %s opens, and passes the right port', (file) => {
  const r = traced(Random5, textOf(file));
  r.init(7);
  r.float(0.1);
  for (const bound of [5, 100, 2]) r.int(bound);
  const hasDomain = file.includes('v3');
  if (hasDomain) r.split().int(9);
  expect(r.finish()).toEqual({ draws: hasDomain ? 5 : 4, complete: true });
});
