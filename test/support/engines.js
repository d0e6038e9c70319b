import { expect } from 'vitest';
import { Random3, Random3_12, Random4, Random5, Random5_0 } from '../../compat/index.ts';
import { InvalidArgument, Random } from '../../src/index.ts';

export const ENGINES = Object.entries({ Random, Random5, Random5_0, Random4, Random3_12, Random3 });

export const times = (count, draw) => Array.from({ length: count }, (_, i) => draw(i));

/** Checks that `call` throws `InvalidArgument` with a matching message. */
export function expectInvalid(call, message) {
  expect(call).toThrow(InvalidArgument);
  expect(call).toThrow(message);
}

/** A `Random4` state whose ring holds `cell` throughout, for the ends of `float`'s range. */
export function classicStateOf(cell, module = Random4) {
  const prefix = module.State.make(0).toJSON().slice(0, 6);
  const cells = Buffer.from(Int32Array.from({ length: 55 }, (_, i) => cell(i)).buffer);
  return module.State.fromJSON(`${prefix}${cells.toString('hex')}00`);
}

/** A stand-in for a state whose `float` always gives `value`. */
export const givingFloat = (value) => ({ float: () => value, fullInt: expect.unreachable });
