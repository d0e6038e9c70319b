import type { Call } from '../../../src/api/detach.ts';
import { InvalidArgument } from '../../../src/api/errors.ts';
import type { IntegerSeed, RandomModule, State } from '../../../src/api/types.ts';
import { fromHex } from '../../../src/platform/bytes.ts';
import { fromMarshal } from '../marshal/read.ts';
import { isSeeding, isSelfSeeding } from './calls.ts';
import type { Checker } from './checker.ts';
import { member, tracedState } from './draws.ts';

/** The checked seedings of `module`, and those of its `State`. */
export function tracedSeedings(
  checker: Checker,
  module: RandomModule,
): [Record<string, Call>, Record<string, Call>] {
  /** Seeds are compared by the states that they make, so it does not matter how they are written. */
  function checked(self: Call, name: string, state: State): State {
    checker.check(
      { name, args: [] },
      self,
      (entry) =>
        isSeeding(entry) && module.State.make(entry.args.map(BigInt)).toJSON() === state.toJSON(),
    );
    return state;
  }

  let lastAdopted: State | undefined;

  /** The state with which OCaml seeded itself, unless nothing drew from that. */
  function adopted(self: Call, name: string): State | undefined {
    if (!checker.expectSelfSeeding()) return undefined;
    let state: State | undefined;
    checker.check({ name, args: [] }, self, (entry) => {
      try {
        if (isSelfSeeding(entry)) state = fromMarshal(module, fromHex(entry.result as string));
      } catch (error) {
        // It is a state of another engine, which the mismatch will say.
        if (!(error instanceof InvalidArgument)) throw error;
      }
      return state !== undefined;
    });
    lastAdopted = state?.copy();
    return state ?? module.State.makeSelfInit();
  }

  const init = (key: 'init' | 'fullInit', name: string): Call =>
    member(key, 1, (self, [seed]) => {
      module[key](seed as IntegerSeed);
      checked(self, name, module.getState());
    });

  return [
    {
      init: init('init', 'init'),
      fullInit: init('fullInit', 'full_init'),
      selfInit: member('selfInit', 0, (self) => {
        const state = adopted(self, 'self_init');
        if (state) module.setState(state);
      }),
    },
    {
      make: member('make', 1, (self, [seed]) =>
        tracedState(checker, checked(self, 'make', module.State.make(seed as IntegerSeed))),
      ),
      makeSelfInit: member('makeSelfInit', 0, (self) => {
        // If OCaml made two and drew from one, both are that one: the port may use either.
        const state = adopted(self, 'make_self_init') ?? lastAdopted?.copy();
        return tracedState(checker, state ?? module.State.makeSelfInit());
      }),
    },
  ];
}
