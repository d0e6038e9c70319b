// Two processes that Node restores from one start-up snapshot.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';
import { Random } from '../../src/index.ts';
import { output, ROOT, scratchFolder } from '../support/processes.js';

const PROGRAM = `
import { startupSnapshot } from 'node:v8';
import { Random, skip } from 'ocaml-random';
import { Random3, Random4, Random5, Random5_0 } from 'ocaml-random/compat';
import * as secrets from 'ocaml-random/crypto';
import { loadSeedFile } from 'ocaml-random/node';

// With the clock stopped, no feed of the default generator can hide a repeat.
Date.now = () => 0;
let early;
startupSnapshot.addDeserializeCallback(() => { early = [Random.bits64(), secrets.randomInt(0, 2 ** 32 - 1)]; });

const seeded = () => new secrets.Fortuna({ seed: Uint8Array.of(1) });
const bytesOf = (generator) => () => generator.generate(8).join();
const wordsOf = (draws) => () => draws.bits64();
const fromFile = seeded();
loadSeedFile('app.seed', { generator: fromFile });
Random4.selfInit();
Random5.selfInit();
Random5.init(1);
Random5_0.setState(Random5_0.State.makeSelfInit());
const fresh = {
  ...Object.fromEntries(Object.entries({ Random, Random4, Random5_0 }).map(([name, r]) => [name, wordsOf(r)])),
  state: wordsOf(skip(Random5.State.makeSelfInit(), 99999)),
  child: wordsOf(Random.split()),
  randomBytes: () => secrets.randomBytes(8, 'hex'),
  randomString: () => secrets.randomString({ length: 12 }),
  held: bytesOf(secrets.defaultGenerator()),
  drawsFrom: wordsOf(secrets.drawsFrom(secrets.defaultGenerator())),
  fork: bytesOf(secrets.fork(seeded())),
  autoReseed: bytesOf(secrets.autoReseed(seeded(), 2 ** 20)),
  fromFile: bytesOf(fromFile),
};
const kept = {
  state: wordsOf(Random.State.make(42)),
  Random5: wordsOf(Random5),
  Random3: wordsOf(Random3),
  generator: bytesOf(seeded()),
  drawsFrom: wordsOf(secrets.drawsFrom(seeded())),
};
const drawAll = (draws) => Object.entries(draws).map(([name, draw]) => name + ' ' + draw());
[fresh, kept].map(drawAll);
secrets.randomInt(0, 9);
const report = () => console.log(JSON.stringify({ fresh: [...drawAll(fresh), ...(early ?? []).map(String)], kept: drawAll(kept) }));
if (startupSnapshot.isBuildingSnapshot()) startupSnapshot.setDeserializeMainFunction(report);
else report();
`;

test('what the system seeded differs, and what the user seeded goes on', () => {
  const cwd = scratchFolder();
  const bundle = (contents) =>
    buildSync({
      stdin: { contents, resolveDir: ROOT },
      bundle: true,
      platform: 'node',
      write: false,
    }).outputFiles[0].text;
  const node = (...args) => output(process.execPath, args, { cwd });
  writeFileSync(join(cwd, 'main.cjs'), bundle(PROGRAM));
  writeFileSync(join(cwd, 'plain.cjs'), bundle(PROGRAM.replace(/^startupSnapshot.addDes.*/m, '')));

  node('--snapshot-blob', 'blob', '--build-snapshot', 'main.cjs');
  const [first, second] = [1, 2].map(() => JSON.parse(node('--snapshot-blob', 'blob')));
  expect(first.fresh).toHaveLength(14);
  expect(first.fresh.filter((line) => second.fresh.includes(line))).toEqual([]);
  const { kept } = JSON.parse(node('plain.cjs'));
  expect([first.kept, second.kept]).toEqual([kept, kept]);
  const plain = Random.State.make(42);
  expect(kept[0]).toBe(`state ${[plain.bits64(), plain.bits64()][1]}`);
});
