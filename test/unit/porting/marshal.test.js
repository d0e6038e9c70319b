import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Random4, Random5 } from '../../../compat/index.ts';
import { fromMarshal, toMarshal } from '../../../compat/porting/index.ts';
import { InvalidArgument, Random } from '../../../src/index.ts';
import { classicStateOf, ENGINES, expectInvalid } from '../../support/engines.js';

const bytesOf = (module) => Buffer.from(toMarshal(module.State.make(7)));

const withData = (data) => {
  const header = Buffer.from(`8495a6be${'00'.repeat(16)}`, 'hex');
  header.writeUInt32BE(data.length / 2, 4);
  return Buffer.concat([header, Buffer.from(data, 'hex')]);
};

describe.each(ENGINES.slice(1))('%s', (_, module) => {
  const bytes = bytesOf(module);

  test('a state comes back from bytes, from latin1 text, and with more after it', () => {
    for (const form of [
      bytes,
      bytes.toString('latin1'),
      Buffer.concat([bytes, Buffer.alloc(9999)]),
    ]) {
      expect(fromMarshal(module, form)).toEqual(module.State.make(7));
    }
  });

  test('every shorter run of bytes is cut short', () => {
    for (let length = 0; length < bytes.length; length++) {
      expectInvalid(() => fromMarshal(module, bytes.subarray(0, length)), 'cut short');
    }
  });

  test('ofBinaryString points to fromMarshal, and back', () => {
    expectInvalid(() => module.State.ofBinaryString(bytes), 'use fromMarshal');
    expectInvalid(() => fromMarshal(module, module.getState().toBinaryString()), 'ofBinaryString');
  });

  test('damaged bytes give a state that can be written again, or InvalidArgument', () => {
    const edit = fc.tuple(
      fc.oneof(fc.nat(60), fc.nat(bytes.length)),
      fc.nat(2),
      fc.uint8Array({ maxLength: 3 }),
    );
    const outcomes = new Set();
    fc.assert(
      fc.property(fc.array(edit, { minLength: 1, maxLength: 3 }), (edits) => {
        const damaged = [...bytes];
        for (const [at, removed, added] of edits) damaged.splice(at, removed, ...added);
        let state;
        try {
          state = fromMarshal(module, Uint8Array.from(damaged));
        } catch (error) {
          outcomes.add(error.message.replace(/\d+/g, ''));
          return error instanceof InvalidArgument && error.message.startsWith('fromMarshal: ');
        }
        outcomes.add('read');
        return fromMarshal(module, toMarshal(state)).toJSON() === state.toJSON();
      }),
      { numRuns: 4000 },
    );
    expect(outcomes.size).toBeGreaterThanOrEqual(4);
  });
});

test.each([
  ['compressed', Buffer.from('8495a6bd0a05', 'hex')],
  ['another type', withData('41')],
  ['another type', withData(`a0080000dc00${'41'.repeat(55)}77`)],
  ['another type', withData(`a0080000dc00${'41'.repeat(55)}00ff`)],
  ['another type', withData(`a0080000dc00${'41'.repeat(54)}40`)],
  ['another type', Buffer.from(`8495a6beffffffff${'ff'.repeat(12)}`, 'hex')],
  ['another type', Buffer.from(`8495a6bf${'00'.repeat(40)}`, 'hex')],
  ['another engine, from OCaml 5', bytesOf(Random5)],
  ['mangled by UTF-8', bytesOf(Random4).toString()],
  ['mangled by UTF-8', Buffer.from(bytesOf(Random4).toString('latin1'))],
  ['decode it to bytes', bytesOf(Random4).toString('hex')],
  ['without the header', 'state.bin'],
  ['a Uint8Array or a string', [0x84]],
])('the error says: %s', (why, bytes) => {
  expectInvalid(() => fromMarshal(Random4, bytes), why);
});

test('only a compat state is written, and only into a compat module is one read', () => {
  for (const module of [Random5, Random]) {
    expectInvalid(() => fromMarshal(module, bytesOf(Random4)), 'another engine, from OCaml 3 or 4');
  }
  expectInvalid(() => fromMarshal(bytesOf(Random4)), 'a module such as Random4');
  for (const value of [
    Random.State.make(1),
    Random4,
    undefined,
    structuredClone(Random4.getState()),
  ]) {
    expectInvalid(() => toMarshal(value), /^toMarshal: expected a state of a compat engine/);
  }
});

test('cells of every size are read, and those of over 30 bits are cut', () => {
  const cells = ['7f', '0040', '00ff', '010080', '018000', '02c0000001', '030000000140000005'];
  const values = [63, 64, 2 ** 30 - 1, 128, 2 ** 30 - 32768, 1, 5];
  const bytes = withData(`a0080000dc00${cells.join('')}${'40'.repeat(49)}`);
  expect(fromMarshal(Random4, bytes)).toEqual(classicStateOf((i) => values[i] ?? 0));
});
