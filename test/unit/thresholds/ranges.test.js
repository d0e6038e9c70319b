// Numbers take short cuts that bigints do not, and JSBI values have checks of their own.
import JSBI from 'jsbi';
import { describe, expect, test } from 'vitest';
import { fullInt } from '../../../compat/jsbi/index.ts';
import { ENGINES, expectInvalid, times } from '../../support/engines.js';
import { model } from '../../support/model.js';
import { run } from '../../support/programs.js';
import { around } from './around.js';

const [TWO_TO_30, TWO_TO_31] = [2n ** 30n, 2n ** 31n];
const SPANS = [1n, 2n, ...[TWO_TO_30 - 1n, TWO_TO_31, 2n ** 32n].flatMap(around), TWO_TO_30 + 1n];

const RANGES = SPANS.flatMap((span) => [
  ...[-TWO_TO_30, -TWO_TO_31].flatMap(around).map((min) => [min, min + span - 1n]),
  ...[TWO_TO_30 - 1n, TWO_TO_31 - 1n].flatMap(around).map((max) => [max - span + 1n, max]),
]);

describe.each(ENGINES)('%s', (engine, module) => {
  /** The lists of arguments on which `draw` differs from the model's call `name`. */
  const wrongIn = (name, lists, draw) => {
    const [state, plain] = [module.State.make(1), model(engine, [1n])];
    return lists.filter(
      (args) =>
        `${times(4, () => draw(state, args))}` !== `${times(4, () => plain[name](...args))}`,
    );
  };
  const bounds = SPANS.map((span) => [span]);

  test.each([
    ['fullInt', bounds],
    ['intInRange', RANGES],
  ])('%s on numbers follows the model where its rule changes', (name, lists) => {
    expect(wrongIn(name, lists, (state, args) => run(state, [name, ...args], true))).toEqual([]);
  });

  test('so does fullInt on JSBI values, from a bound of 1', () => {
    const draw = (state, [bound]) => fullInt(state, JSBI.BigInt(`${bound}`));
    expect(wrongIn('fullInt', bounds, draw)).toEqual([]);
    expectInvalid(() => draw(module, [0n]), 'Random.full_int: ');
  });
});
