// Two processes that Node restores from one start-up snapshot.
import { join } from 'node:path';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { ENTRIES } from '../../../scripts/bundles.ts';
import { Random } from '../../../src/index.ts';
import { output, ROOT, scratchFolder } from '../../support/processes.js';
import { sourceAt } from '../../support/sources.js';

const PROGRAM = `
import { startupSnapshot } from 'node:v8';
import { Random, restore, skip } from 'ocaml-random';
import { Random3, Random4, Random5, Random5_0 } from 'ocaml-random/compat';
import * as secrets from 'ocaml-random/crypto';
import { loadSeedFile } from 'ocaml-random/node';

// With the clock stopped, no feed of the default generator can hide a repeat.
Date.now = () => 0;
let early;
startupSnapshot.addDeserializeCallback(() => { early = drawAll(fresh); });

const seeded = () => new secrets.Fortuna({ seed: Uint8Array.of(1) });
const bytesOf = (generator) => () => generator.generate(8).join();
const wordsOf = (draws) => () => draws.bits64();
const foreign = (inner) => ({ generate: (n) => inner.generate(n), reseed: (seed) => inner.reseed(seed), copy: () => foreign(inner.copy()) });
const [topped, fed, copied, foreignChild, lent] = [seeded(), seeded(), secrets.fork(seeded()), secrets.fork(foreign(seeded())), secrets.fork(foreign(seeded()))];
secrets.generateWithEntropy(topped, 1);
secrets.setDefaultGenerator(fed, { feed: true });
secrets.setDefaultGenerator(undefined);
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
  randomInt: () => secrets.randomInt(0, 2 ** 32 - 1),
  restored: wordsOf(restore(Random.State.make(1), Random.State.makeSelfInit())),
  generateWithEntropy: bytesOf(topped),
  fed: bytesOf(fed),
  forkOfDefault: bytesOf(secrets.fork(secrets.defaultGenerator())),
  forkOfChaCha20: bytesOf(secrets.fork(new secrets.ChaCha20({ seed: Uint8Array.of(1) }))),
  forkOfHmacDrbg: bytesOf(secrets.fork(new secrets.HmacDrbg({ seed: Uint8Array.of(1) }))),
  drawsFromFork: wordsOf(secrets.drawsFrom(secrets.fork(seeded()))),
  newCopy: () => copied.copy().generate(8).join(),
  foreignChild: () => secrets.randomBytes(8, { generator: foreignChild }).join(),
  withRandomBytes: () => secrets.withRandomBytes(lent, 8, String)[0],
};
const kept = {
  state: wordsOf(Random.State.make(42)),
  Random5: wordsOf(Random5),
  Random3: wordsOf(Random3),
  restored: wordsOf(restore(Random.State.makeSelfInit(), Random.State.make(1))),
  generator: bytesOf(seeded()),
  drawsFrom: wordsOf(secrets.drawsFrom(seeded())),
};
const drawAll = (draws) => Object.entries(draws).map(([name, draw]) => name + ' ' + draw());
[fresh, kept].map(drawAll);
// This runs after the package's own callbacks.
startupSnapshot.addSerializeCallback(() => drawAll(fresh));
const report = () => console.log(JSON.stringify({ fresh: [...drawAll(fresh), ...(early ?? [])], kept: drawAll(kept) }));
if (startupSnapshot.isBuildingSnapshot()) startupSnapshot.setDeserializeMainFunction(report);
else report();
`;

/** Takes the package from its source, in which `npm run test:faults` can plant a fault. */
const FROM_SOURCE = {
  name: 'from source',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^ocaml-random/ }, ({ path }) => ({
      path: join(ROOT, ENTRIES[path.split('/')[1] ?? 'index']),
    }));
    onLoad({ filter: /\.ts$/ }, ({ path }) => ({ contents: sourceAt(path), loader: 'ts' }));
  },
};

test.each([
  ['build', []],
  ['source', [FROM_SOURCE]],
])(
  'from the %s, what the system seeded differs, and what the user seeded goes on',
  async (_, plugins) => {
    const cwd = scratchFolder();
    const bundle = (contents, name) =>
      build({
        stdin: { contents, resolveDir: ROOT },
        bundle: true,
        platform: 'node',
        plugins,
        outfile: join(cwd, name),
      });
    const node = (...args) => output(process.execPath, args, { cwd });
    await bundle(PROGRAM, 'main.cjs');
    await bundle(PROGRAM.replace(/^startupSnapshot.add.*/gm, ''), 'plain.cjs');

    node('--snapshot-blob', 'blob', '--build-snapshot', 'main.cjs');
    const [first, second] = [1, 2].map(() => JSON.parse(node('--snapshot-blob', 'blob')));
    expect(first.fresh).toHaveLength(2 * 23);
    expect(first.fresh.filter((line) => second.fresh.includes(line))).toEqual([]);
    const { kept } = JSON.parse(node('plain.cjs'));
    expect([first.kept, second.kept]).toEqual([kept, kept]);
    const plain = Random.State.make(42);
    expect(kept[0]).toBe(`state ${[plain.bits64(), plain.bits64()][1]}`);
  },
);
