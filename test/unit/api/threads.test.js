import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { expect, test } from 'vitest';
import { bits64 } from '../../../compat/jsbi/index.ts';
import { normal, Random, shuffle } from '../../../src/index.ts';
import { ENGINES, expectInvalid, times } from '../../support/engines.js';
import { skip } from '../../support/programs.js';

test('a state crosses postMessage as its JSON', async () => {
  const worker = new Worker(
    `const { parentPort } = require('node:worker_threads');
    const { Random } = require('ocaml-random');
    parentPort.once('message', (saved) => parentPort.postMessage(Random.State.fromJSON(saved).bits64()));`,
    { eval: true },
  );
  const state = skip(Random.State.make(42).split(), 101);
  worker.postMessage(state.toJSON());
  expect(await once(worker, 'message')).toEqual([state.bits64()]);
});

test.each(ENGINES)('a structured clone of a state of %s is told as such', (_, module) => {
  const clone = structuredClone(module.State.make(1));
  const { setState, State } = module;
  for (const use of [setState, State.ofBinaryString, State.make, shuffle, normal, bits64]) {
    expectInvalid(() => use(clone), /structured clone.*State\.fromJSON/);
  }
});

test.each(ENGINES)('sibling states of %s share no numbers', (_, module) => {
  const siblings = times(50, (i) => module.State.make([42, i]));
  const children = module.split ? times(50, () => siblings[0].split()) : [];
  const numbers = [...siblings, ...children].flatMap((state) => times(50, () => state.bits64()));
  expect(new Set(numbers).size).toBe(numbers.length);
});
