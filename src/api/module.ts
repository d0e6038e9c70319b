import { systemBytes } from '../platform/entropy.ts';
import type { SavableSource } from '../rules/source.ts';
import { CheckedDraws, RULES } from './draws.ts';
import type { Engine } from './engine.ts';
import { invalid } from './errors.ts';
import { readBinary, readJSON } from './saved-forms.ts';
import { copySource, createState, EngineState } from './state.ts';
import type { Draws, RandomModule, State } from './types.ts';

/** A source that is made at its first use, so that importing a module does no work. */
function deferred(make: () => SavableSource): SavableSource {
  let source: SavableSource | undefined;
  const made = (): SavableSource => {
    source ??= make();
    return source;
  };
  return { fill: () => made().fill(), save: (unread) => made().save(unread) };
}

/** The draws of `state`, and `split` if it has one, as functions that need no `this`. */
function boundDraws(state: EngineState): Draws {
  const methods = state as unknown as Record<PropertyKey, (() => unknown) | undefined>;
  return Object.fromEntries(
    [...Reflect.ownKeys(CheckedDraws.prototype), 'split']
      .filter((name) => name !== 'constructor' && name in state)
      .map((name) => [name, methods[name]?.bind(state)]),
  ) as unknown as Draws;
}

/** The module of `engine`. `M` has `split` exactly if the engine has `child`. */
export function createModule<M extends RandomModule<State, never>>(engine: Engine): M {
  const { name, defaultSeed } = engine;
  const selfSeeded = (call: string): SavableSource =>
    engine.seedFromEntropy(
      systemBytes(call, 32, 'call init(seed), or polyfill crypto.getRandomValues'),
    );

  // One state for good, whose source is replaced: its bound draws then cost what a state's do.
  const current = createState(
    engine,
    deferred(() => (defaultSeed ? engine.seed(name, defaultSeed) : selfSeeded(name))),
  );
  const rules = current[RULES]();

  const module: RandomModule<State, unknown> = {
    ...boundDraws(current),
    init: (seed) => rules.attach(engine.seed('Random.init', seed)),
    fullInit: (seed) => rules.attach(engine.seed('Random.full_init', seed)),
    selfInit: () => rules.attach(selfSeeded('Random.self_init')),
    getState: () => current.copy(),
    setState(state) {
      if (!(state instanceof EngineState && state.stateOf === name)) {
        throw invalid('Random.set_state', `a state of ${name}`, state);
      }
      rules.attach(copySource(engine, state));
    },
    State: {
      make: (seed) => createState(engine, engine.seed('Random.State.make', seed)),
      makeSelfInit: () => createState(engine, selfSeeded('Random.State.make_self_init')),
      ofBinaryString: (saved) => createState(engine, readBinary(engine, saved)),
      fromJSON: (saved) => createState(engine, readJSON(engine, saved)),
    },
  };
  return module as unknown as M;
}
