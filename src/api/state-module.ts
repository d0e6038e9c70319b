import { RULES } from './draws.ts';
import type { Engine } from './engine.ts';
import { invalidSecret } from './errors.ts';
import type { Integer } from './integers.ts';
import { readBinary, readJSON } from './saved-forms.ts';
import { markSelfSeeded, systemSource } from './self-seeding.ts';
import type { EngineState, StateClass } from './state.ts';
import type { State, StateModule } from './types.ts';

/**
 * `state`, if it is one of `engine`, and else throws `InvalidArgument`. It is known by name and not by
 * class, so that a state from another copy of the package passes.
 */
export function ownState<S extends State>(call: string, engine: Engine, state: State): S {
  if ((state as EngineState)?.stateOf === engine.name && 'copy' in state) return state as S;
  throw invalidSecret(call, `a state of ${engine.name}`, state);
}

/** `Random.State`, and that of every other engine, but for `split`. `StateModule` documents the calls. */
export function stateCalls<S extends EngineState>(
  engine: Engine,
  Class: StateClass<S>,
): StateModule<S, unknown> {
  const own = (name: keyof State, state: State): S =>
    ownState(`Random.State.${name}`, engine, state);
  return {
    make: (seed) => new Class(engine, engine.seed('Random.State.make', seed)),
    makeSelfInit() {
      const state = new Class(engine, systemSource('Random.State.make_self_init', engine));
      markSelfSeeded(engine, state[RULES]());
      return state;
    },
    ofBinaryString: (saved) => new Class(engine, readBinary(engine, saved)),
    fromJSON: (saved) => new Class(engine, readJSON(engine, saved)),

    bits: (state) => own('bits', state).bits(),
    int: (state, bound) => own('int', state).int(bound),
    fullInt: <I extends Integer>(state: S, bound: I) => own('fullInt', state).fullInt(bound),
    intInRange: <I extends Integer>(state: S, min: I, max: I) =>
      own('intInRange', state).intInRange(min, max),
    int32: (state, bound) => own('int32', state).int32(bound),
    int32InRange: (state, min, max) => own('int32InRange', state).int32InRange(min, max),
    int64: (state, bound) => own('int64', state).int64(bound),
    int64InRange: (state, min, max) => own('int64InRange', state).int64InRange(min, max),
    nativeint: (state, bound) => own('nativeint', state).nativeint(bound),
    nativeintInRange: (state, min, max) =>
      own('nativeintInRange', state).nativeintInRange(min, max),
    float: (state, bound) => own('float', state).float(bound),
    bool: (state) => own('bool', state).bool(),
    bits32: (state) => own('bits32', state).bits32(),
    bits64: (state) => own('bits64', state).bits64(),
    nativebits: (state) => own('nativebits', state).nativebits(),
    fillInt: (state, array, bound) => own('fillInt', state).fillInt(array, bound),
    fillFloat: (state, array, bound) => own('fillFloat', state).fillFloat(array, bound),
    fillBytes: (state, bytes) => own('fillBytes', state).fillBytes(bytes),

    copy: (state) => own('copy', state).copy(),
    toBinaryString: (state) => own('toBinaryString', state).toBinaryString(),
  };
}
