import { expect, test } from 'vitest';
import { inNewNode } from '../support/processes.js';

/** Which of `count` results outlive a collection at once, and then one after the program has turned away. */
const survivorsOf = (count) =>
  inNewNode(
    `import { setImmediate } from 'node:timers/promises';
    import { keepSomeAlive } from './src/platform/heap-pins.ts';
    const results = Array.from({ length: ${count} }, () => new Uint8Array(1));
    const refs = results.map((result) => new WeakRef(result));
    const alive = () => refs.flatMap((ref, i) => (ref.deref() ? i + 1 : []));
    await setImmediate();
    (() => results.splice(0).forEach(keepSomeAlive))();
    gc();
    const pinned = alive();
    await setImmediate();
    gc();
    console.log(JSON.stringify([pinned, alive()]));`,
    ['--expose-gc', '--import', 'tsx'],
  );

test('every 32nd result of the last 34 MiB is kept, until a later full collection', () => {
  const lastSeventeen = Array.from({ length: 17 }, (_, i) => 32 * (24 + i));
  expect(survivorsOf(40 * 32 + 5)).toEqual([lastSeventeen, []]);
});
