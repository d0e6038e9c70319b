import { InvalidArgument } from '../../../src/api/errors.ts';
import type { RandomModule, State } from '../../../src/api/types.ts';
import { fromHex } from '../../../src/platform/bytes.ts';
import { fromMarshal } from '../marshal/read.ts';
import { isSeeding, isSelfSeeding } from './calls.ts';
import type { Checker } from './checker.ts';
import { tracedState } from './draws.ts';
import { withPlaces } from './places.ts';

type Seedings = Pick<RandomModule, 'init' | 'fullInit' | 'selfInit'>;
type StateSeedings = Pick<RandomModule['State'], 'make' | 'makeSelfInit'>;

/** The checked seedings of `module`, and those of its `State`. */
export function tracedSeedings(checker: Checker, module: RandomModule): [Seedings, StateSeedings] {
  /** Seeds are compared by the states that they make, so it does not matter how they are written. */
  function checked(name: string, state: State): State {
    checker.check(
      { name, args: [] },
      (entry) =>
        isSeeding(entry) && module.State.make(entry.args.map(BigInt)).toJSON() === state.toJSON(),
    );
    return state;
  }

  let lastAdopted: State | undefined;

  /** The state with which OCaml seeded itself, unless nothing drew from that. */
  function adopted(name: string): State | undefined {
    if (!checker.expectSelfSeeding()) return undefined;
    let state: State | undefined;
    checker.check({ name, args: [] }, (entry) => {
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

  const seedings = withPlaces<Seedings>({
    init(seed) {
      module.init(seed);
      checked('init', module.getState());
    },
    fullInit(seed) {
      module.fullInit(seed);
      checked('full_init', module.getState());
    },
    selfInit() {
      const state = adopted('self_init');
      if (state) module.setState(state);
    },
  });
  const ofState = withPlaces<StateSeedings>({
    make: (seed) => tracedState(checker, checked('make', module.State.make(seed))),
    makeSelfInit() {
      // If OCaml made two and drew from one, both are that one: the port may use either.
      const state = adopted('make_self_init') ?? lastAdopted?.copy();
      return tracedState(checker, state ?? module.State.makeSelfInit());
    },
  });
  return [seedings, ofState];
}
