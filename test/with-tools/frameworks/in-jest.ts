// Runs in Jest, as TypeScript and as JavaScript, in a project that has installed the package.
import { choice, InvalidArgument, Random, shuffle } from 'ocaml-random';
import { Random4, Random5, useWebAssembly } from 'ocaml-random/compat';
import {
  ChaCha20,
  Fortuna,
  HmacDrbg,
  randomBytes,
  randomInt,
  setDefaultGenerator,
} from 'ocaml-random/crypto';
import { bits64, make } from 'ocaml-random/jsbi';
import { loadSeedFile, saveSeedFile } from 'ocaml-random/node';

jest.useFakeTimers();

test('every engine gives its numbers', () => {
  expect([Random, Random5, Random4].map(({ State }) => State.make(42).int(100))).toEqual([
    77, 64, 14,
  ]);
  expect(bits64(make(Random5, 0)).toString()).toBe('5907946963831969166');
  expect(shuffle(Random, [1, 2, 3])).toHaveLength(3);
  expect(Random.fillFloat(new Float64Array(1e5))[99_999]).toBeGreaterThan(0);
});

test('the entries share their classes and their default generator', () => {
  expect(() => useWebAssembly(JSON.parse('1'))).toThrow(InvalidArgument);
  expect(() => randomInt(2, 1)).toThrow(InvalidArgument);
  expect(loadSeedFile(new URL(`file://${process.cwd()}/${randomBytes(8, 'hex')}.seed`))).toBe(
    false,
  );
  setDefaultGenerator(new Fortuna());
  expect(() => saveSeedFile('never.seed')).toThrow('no seed yet');
  setDefaultGenerator(undefined);
});

test('states compare by their future, and a failure can be shown', () => {
  expect(Random.State.make(1)).toStrictEqual(Random.State.make(1));
  expect(() => expect(Random.State.make(1)).toEqual(Random.State.make(2))).toThrow(/equal/i);
  expect(new Fortuna({ seed: Uint8Array.of(1) })).not.toEqual(
    new Fortuna({ seed: Uint8Array.of(2) }),
  );
});

test('a Buffer, which may be of another realm, is bytes', () => {
  for (const Generator of [Fortuna, ChaCha20, HmacDrbg]) {
    const [foreign, own] = [Buffer.alloc(300, 1), new Uint8Array(300).fill(1)].map((seed) => {
      const generator = new Generator({ seed });
      if (generator instanceof Fortuna) {
        for (const source of [1, 2, 3]) generator.addEntropy(seed, source);
        generator.addEntropy(seed.subarray(0, 9));
      }
      return generator.generate(8);
    });
    expect(foreign).toEqual(own);
  }
  const generator = Object.assign(new Fortuna(), { generate: (n: number) => Buffer.alloc(n, 1) });
  expect(randomBytes(2, { encoding: 'hex', generator })).toBe('0101');
  expect(randomInt(0, 255, { generator })).toBe(1);
});

test('a spy on fullInt forces a helper, and one on int does not', () => {
  const picks = (['int', 'fullInt'] as const).map((name) => {
    Random.init(42);
    const spy = jest.spyOn(Random, name).mockImplementation(() => 3);
    const pick = choice(Random, 'abcd');
    spy.mockRestore();
    return pick;
  });
  expect(picks).toEqual([choice(Random.State.make(42), 'abcd'), 'd']);
  expect(picks[0]).not.toBe('d');
});
