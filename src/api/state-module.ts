import { detach, warningOfSurplus } from './detach.ts';
import { RULES } from './draws.ts';
import type { Engine } from './engine.ts';
import { invalidSecret } from './errors.ts';
import type { Integer } from './integers.ts';
import { readBinary, readJSON } from './saved-forms.ts';
import { markOrigin, systemSource } from './self-seeding.ts';
import type { EngineState, StateClass } from './state.ts';
import type { State, StateModule } from './types.ts';

/**
 * `state`, if it is one of `engine`, and else throws `InvalidArgument`. It is known by name and not by
 * class, so that a state from another copy of the package passes.
 */
export function ownState<S extends State>(call: string, engine: Engine, state: S): S {
  if ((state as { stateOf?: string })?.stateOf === engine.name && 'copy' in state) return state;
  throw invalidSecret(call, `a state of ${engine.name}`, state);
}

type Makers<S extends State> = Pick<
  StateModule<S, unknown>,
  'make' | 'makeSelfInit' | 'ofBinaryString' | 'fromJSON'
>;

/** `calls`, each of which now throws `InvalidArgument` unless its first argument is a state of `engine`. */
export function onOwnStates<Calls extends object>(engine: Engine, calls: Calls): Calls {
  return warningOfSurplus(calls, (name, call) =>
    detach(
      name,
      (state, a, b) => call(ownState(`Random.State.${name}`, engine, state), a, b),
      call.length,
    ),
  );
}

/** `Random.State`, and that of every other engine, but for `split`. `StateModule` documents the calls. */
export function stateCalls<S extends EngineState>(
  engine: Engine,
  Class: StateClass<S>,
): StateModule<S, unknown> {
  const makers: Makers<S> = {
    make: (seed) => new Class(engine, engine.seed('Random.State.make', seed)),
    makeSelfInit() {
      const state = new Class(engine, systemSource('Random.State.make_self_init', engine));
      markOrigin(engine, state[RULES](), 'system');
      return state;
    },
    ofBinaryString: (saved) => new Class(engine, readBinary(engine, saved)),
    fromJSON: (saved) => new Class(engine, readJSON(engine, saved)),
  };
  const calls: Omit<StateModule<S, unknown>, keyof Makers<S>> = {
    bits: (state) => state.bits(),
    int: (state, bound) => state.int(bound),
    fullInt: <I extends Integer>(state: S, bound: I) => state.fullInt(bound),
    intInRange: <I extends Integer>(state: S, min: I, max: I) => state.intInRange(min, max),
    int32: (state, bound) => state.int32(bound),
    int32InRange: (state, min, max) => state.int32InRange(min, max),
    int64: (state, bound) => state.int64(bound),
    int64InRange: (state, min, max) => state.int64InRange(min, max),
    nativeint: (state, bound) => state.nativeint(bound),
    nativeintInRange: (state, min, max) => state.nativeintInRange(min, max),
    float: (state, bound) => state.float(bound),
    bool: (state) => state.bool(),
    bits32: (state) => state.bits32(),
    bits64: (state) => state.bits64(),
    nativebits: (state) => state.nativebits(),
    fillInt: (state, array, bound) => state.fillInt(array, bound),
    fillFloat: (state, array, bound) => state.fillFloat(array, bound),
    fillBytes: (state, bytes) => state.fillBytes(bytes),

    copy: (state) => state.copy(),
    toBinaryString: (state) => state.toBinaryString(),
  };
  return { ...warningOfSurplus(makers), ...onOwnStates(engine, calls) };
}
