// The draws and states that report to a checker.
import { type Call, detach } from '../../../src/api/detach.ts';
import type { Draws, SplittableState, State } from '../../../src/api/types.ts';
import { askTheSame, camelCase, DRAWS, getTheSame } from './calls.ts';
import type { Checker } from './checker.ts';

/** The functions of a module or state, by name. */
export type Members = Record<string, (...args: unknown[]) => unknown>;

/** The single draw that each fill repeats, and the items that one draw fills. */
const FILLS: Record<string, [draw: string, items: number]> = {
  fillInt: ['int', 1],
  fillFloat: ['float', 1],
  fillBytes: ['bits32', 4],
};

/** A member `name` of `length` arguments. `body` is told the member, from whose caller a place is found. */
export function member(
  name: string,
  length: number,
  body: (self: Call, args: unknown[]) => unknown,
): Call {
  const self: Call = detach(name, (...args) => body(self, args), length);
  return self;
}

/** The draws, fills and any `split` of `plain`, checked. `copy` gives a state with its future. */
export function tracedDraws(
  checker: Checker,
  plain: Draws,
  copy: () => State,
): Record<string, Call> {
  const methods = plain as unknown as Members;
  function report(self: Call, name: string, args: unknown[], result: unknown): void {
    // Only `float` may leave out its argument.
    const call = { name, args: args.map((arg) => `${arg ?? 1}`), result: `${result}` };
    checker.check(call, self, (entry) => askTheSame(entry, call) && getTheSame(entry, call));
  }

  const members: Record<string, Call> = {};
  for (const [name, [, arity]] of Object.entries(DRAWS)) {
    const key = camelCase(name);
    members[key] = member(key, arity, (self, args) => {
      const result = methods[key](...args);
      report(self, name, args, result);
      return result;
    });
  }
  for (const [key, [name, items]] of Object.entries(FILLS)) {
    members[key] = member(key, methods[key].length, (self, [array, ...args]) => {
      // The array may round or cut its items, so the draws are made again, singly.
      const before = copy() as unknown as Members;
      const { length } = methods[key](array, ...args) as unknown[];
      for (let i = 0; i < length; i += items) report(self, name, args, before[name](...args));
      return array;
    });
  }
  if ('split' in plain) {
    members.split = member('split', 0, (self) => {
      checker.check({ name: 'split', args: [] }, self, () => true);
      return tracedState(checker, (plain as SplittableState).split());
    });
  }
  return members;
}

/** A state that draws from `plain`, and is checked. So are its copies and children. */
export function tracedState(checker: Checker, plain: State): State {
  const members = {
    ...tracedDraws(checker, plain, () => plain.copy()),
    copy: () => tracedState(checker, plain.copy()),
    toBinaryString: () => plain.toBinaryString(),
    toJSON: () => plain.toJSON(),
  };
  // As on any state, only what deep equality should compare is enumerable.
  const state = {};
  for (const key of Object.keys(plain)) {
    Object.defineProperty(state, key, { enumerable: true, get: () => Reflect.get(plain, key) });
  }
  for (const [key, value] of Object.entries(members)) {
    Object.defineProperty(state, key, { value, configurable: true });
  }
  return state as State;
}
