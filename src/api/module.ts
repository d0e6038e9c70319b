import type { SavableSource } from '../rules/source.ts';
import { warningOfSurplus } from './detach.ts';
import { RULES } from './draws.ts';
import type { Engine, SplittableEngine } from './engine.ts';
import { markPlainModule } from './helper-draws.ts';
import type { Integer } from './integers.ts';
import { readBinary, registerSavedForm } from './saved-forms.ts';
import { deferred, markOrigin, seedLater, systemSource } from './self-seeding.ts';
import { ENGINE, EngineState, SplittableEngineState, type StateClass } from './state.ts';
import { onOwnStates, ownState, stateCalls } from './state-module.ts';
import type { Draws, RandomModule, SplittableModule, SplittableState, State } from './types.ts';
import { addJSONWarning } from './unsaved.ts';

/** `Random`, and every other module, on its default `state`. `RandomModule` documents the calls. */
function moduleCalls<S extends EngineState>(
  engine: Engine,
  state: S,
): Omit<RandomModule<S, unknown>, 'State'> {
  const rules = state[RULES]();
  function restart(source: SavableSource, origin?: S | 'system'): void {
    rules.attach(source);
    markOrigin(engine, rules, origin);
  }
  return {
    init: (seed) => restart(engine.seed('Random.init', seed)),
    fullInit: (seed) => restart(engine.seed('Random.full_init', seed)),
    selfInit: () => restart(systemSource('Random.self_init', engine), 'system'),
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
  const state = new Class(
    engine,
    deferred(() => engine.seed(name, defaultSeed)),
  );
  if (!defaultSeed) seedLater(engine, state[RULES]());
  return state;
}

/** Makes `JSON.stringify` of `module`, or of its `State`, warn that it saves nothing. Returns `module`. */
export function addModuleWarnings<M extends { State: object }>(module: M): M {
  addJSONWarning(module.State, 'the module State', 'did you mean a state that it made?');
  return addJSONWarning(module, 'a module', 'did you mean getState()?');
}

function assemble<Calls extends Draws, StateCalls extends object>(
  engine: Engine,
  state: EngineState,
  calls: Calls,
  State: StateCalls,
): Calls & { State: StateCalls } {
  registerSavedForm(engine);
  const module = {
    [RULES]: () => state[RULES](),
    [ENGINE]: () => engine,
    ...warningOfSurplus(calls),
    State,
  };
  return addModuleWarnings(markPlainModule(module, state));
}

/** The module of `engine`. */
export function createModule<Seed>(engine: Engine): RandomModule<State, Seed> {
  const state = defaultState(engine, EngineState);
  return assemble(engine, state, moduleCalls(engine, state), stateCalls(engine, EngineState));
}

/** The module of `engine`, with `split`. */
export function createSplittableModule<Seed>(engine: SplittableEngine): SplittableModule<Seed> {
  const state = defaultState(engine, SplittableEngineState);
  const split = (parent: SplittableState): SplittableState => parent.split();
  return assemble(
    engine,
    state,
    { ...moduleCalls(engine, state), split: () => state.split() },
    { ...stateCalls(engine, SplittableEngineState), ...onOwnStates(engine, { split }) },
  );
}
