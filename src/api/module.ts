import type { SavableSource } from '../rules/source.ts';
import { warningOfSurplus } from './detach.ts';
import { RULES } from './draws.ts';
import type { Engine, SplittableEngine } from './engine.ts';
import type { Integer } from './integers.ts';
import { introduce, readBinary } from './saved-forms.ts';
import {
  deferred,
  markOrigin,
  markSelfSeeded,
  selfSeedingSource,
  systemSource,
} from './self-seeding.ts';
import { ENGINE, EngineState, SplittableEngineState, type StateClass } from './state.ts';
import { ownState, stateCalls } from './state-module.ts';
import type { RandomModule, SplittableModule, State } from './types.ts';
import { warn } from './warn.ts';

/** `Random`, and every other module, on its default `state`. `RandomModule` documents the calls. */
function moduleCalls<S extends EngineState>(
  engine: Engine,
  state: S,
): Omit<RandomModule<S, unknown>, 'State'> {
  const rules = state[RULES]();
  function restart(source: SavableSource, origin?: S): void {
    rules.attach(source);
    markOrigin(engine, rules, origin);
  }
  return {
    init: (seed) => restart(engine.seed('Random.init', seed)),
    fullInit: (seed) => restart(engine.seed('Random.full_init', seed)),
    selfInit() {
      rules.attach(systemSource('Random.self_init', engine));
      markSelfSeeded(engine, rules);
    },
    getState: () => state.copy(),
    setState: (other) =>
      restart(
        readBinary(engine, ownState('Random.set_state', engine, other).toBinaryString()),
        other,
      ),

    bits: () => state.bits(),
    int: (bound) => state.int(bound),
    fullInt: <I extends Integer>(bound: I) => state.fullInt(bound),
    intInRange: <I extends Integer>(min: I, max: I) => state.intInRange(min, max),
    int32: (bound) => state.int32(bound),
    int32InRange: (min, max) => state.int32InRange(min, max),
    int64: (bound) => state.int64(bound),
    int64InRange: (min, max) => state.int64InRange(min, max),
    nativeint: (bound) => state.nativeint(bound),
    nativeintInRange: (min, max) => state.nativeintInRange(min, max),
    float: (bound) => state.float(bound),
    bool: () => state.bool(),
    bits32: () => state.bits32(),
    bits64: () => state.bits64(),
    nativebits: () => state.nativebits(),
    fillInt: (array, bound) => state.fillInt(array, bound),
    fillFloat: (array, bound) => state.fillFloat(array, bound),
    fillBytes: (bytes) => state.fillBytes(bytes),
  };
}

/** One state for good, whose source is replaced. It makes none until it is used, so an import does no work. */
function defaultState<S extends EngineState>(engine: Engine, Class: StateClass<S>): S {
  const { name, defaultSeed } = engine;
  const state: S = new Class(
    engine,
    defaultSeed
      ? deferred(() => engine.seed(name, defaultSeed))
      : selfSeedingSource(engine, () => state[RULES]()),
  );
  return state;
}

/** `module`, which from now on warns `JSON.stringify` that it saves nothing. */
export function warnedOfInJSON<M extends object>(module: M): M {
  return Object.defineProperty(module, 'toJSON', {
    value() {
      warn('JSON.stringify saves nothing of a module; did you mean its getState()?');
      return module;
    },
  });
}

function assemble<Calls extends object, StateCalls extends object>(
  state: EngineState,
  calls: Calls,
  State: StateCalls,
): Calls & { State: StateCalls } {
  introduce(state[ENGINE]());
  return warnedOfInJSON({
    [RULES]: () => state[RULES](),
    [ENGINE]: () => state[ENGINE](),
    ...warningOfSurplus(calls),
    State: warningOfSurplus(State),
  });
}

/** The module of `engine`. */
export function createModule<Seed>(engine: Engine): RandomModule<State, Seed> {
  const state = defaultState(engine, EngineState);
  return assemble(state, moduleCalls(engine, state), stateCalls(engine, EngineState));
}

/** The module of `engine`, with `split`. */
export function createSplittableModule<Seed>(engine: SplittableEngine): SplittableModule<Seed> {
  const state = defaultState(engine, SplittableEngineState);
  const split = (parent: State): SplittableEngineState =>
    ownState<SplittableEngineState>('Random.State.split', engine, parent).split();
  return assemble(
    state,
    { ...moduleCalls(engine, state), split: () => state.split() },
    { ...stateCalls(engine, SplittableEngineState), split },
  );
}
