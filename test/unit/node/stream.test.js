import { once } from 'node:events';
import { Writable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { setImmediate } from 'node:timers/promises';
import { expect, test, vi } from 'vitest';
import { Fortuna, UnseededGenerator } from '../../../src/crypto/index.ts';
import { createRandomStream } from '../../../src/node/index.ts';
import { expectInvalid } from '../../support/engines.js';
import { hex, seeded } from '../../support/generators.js';

test.each([0, 1, 65_536, 200_001])('a stream of %d bytes equals one generate', async (length) => {
  const bytes = await buffer(createRandomStream({ length, generator: seeded() }));
  expect(hex(bytes)).toBe(hex(seeded().generate(length)));
});

test('it stops generating while its reader is stalled', async () => {
  const generator = seeded();
  const generate = vi.spyOn(generator, 'generate');
  const stream = createRandomStream({ generator });
  stream.pipe(new Writable({ write() {} }));
  for (let i = 0; i < 50; i++) await setImmediate();
  expect(generate.mock.calls.length).toBeOneOf([1, 2, 3]);
  stream.destroy();
});

test('an endless flowing stream lets timers run', async () => {
  const stream = createRandomStream().resume();
  await once(stream, 'data');
  setTimeout(() => stream.destroy(), 1);
  await once(stream, 'close');
  expect(stream.errored).toBeNull();
});

test("a generator's error reaches the reader, and bad options throw at once", async () => {
  await expect(buffer(createRandomStream({ generator: new Fortuna() }))).rejects.toThrow(
    UnseededGenerator,
  );
  for (const length of [-1, 0.5, NaN])
    expectInvalid(() => createRandomStream({ length }), /^createRandomStream: /);
});
