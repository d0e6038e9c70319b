import type { SavableSource } from '../rules/source.ts';
import { type Call, detach } from './detach.ts';
import { CheckedDraws, RULES } from './draws.ts';
import type { Engine } from './engine.ts';
import { invalidSecret } from './errors.ts';
import { readBinary, readJSON } from './saved-forms.ts';
import {
  deferred,
  markOrigin,
  markSelfSeeded,
  selfSeedingSource,
  systemSource,
} from './self-seeding.ts';
import { createState, ENGINE, type EngineState } from './state.ts';
import type { RandomModule, State } from './types.ts';
import { warn } from './warn.ts';

type Members = Record<string, Call>;

/** `module`, which from now on warns `JSON.stringify` that it saves nothing. */
export function warnedOfInJSON<M extends object>(module: M): M {
  return Object.defineProperty(module, 'toJSON', {
    value() {
      warn('JSON.stringify saves nothing of a module; did you mean its getState()?');
      return module;
    },
  });
}

/** The module of `engine`. `M` has `split` exactly if the engine has `child`. */
export function createModule<M extends RandomModule<State, never>>(engine: Engine): M {
  const { name, defaultSeed } = engine;

  /** Known by name and not by class, so that a state from another copy of the package passes. */
  function checked(call: string, state: Members & { stateOf?: string }): Members {
    if (state?.stateOf === name && 'copy' in state) return state;
    throw invalidSecret(call, `a state of ${name}`, state);
  }

  // One state for good, whose source is replaced: its bound draws then cost what a state's do.
  const current: EngineState = createState(
    engine,
    defaultSeed
      ? deferred(() => engine.seed(name, defaultSeed))
      : selfSeedingSource(engine, () => current[RULES]()),
  );
  const rules = current[RULES]();

  function restart(source: SavableSource, origin?: EngineState): void {
    rules.attach(source);
    markOrigin(engine, rules, origin?.[RULES]?.());
  }

  const module: Members = {
    [RULES]: () => rules,
    [ENGINE]: () => engine,
    init: (seed) => restart(engine.seed('Random.init', seed)),
    fullInit: (seed) => restart(engine.seed('Random.full_init', seed)),
    selfInit() {
      rules.attach(systemSource('Random.self_init', engine));
      markSelfSeeded(engine, rules);
    },
    getState: () => current.copy(),
    setState: (state) =>
      restart(readBinary(engine, checked('Random.set_state', state).toBinaryString()), state),
  };
  const State: Members = {
    make: (seed) => createState(engine, engine.seed('Random.State.make', seed)),
    makeSelfInit() {
      const state = createState(engine, systemSource('Random.State.make_self_init', engine));
      markSelfSeeded(engine, state[RULES]());
      return state;
    },
    ofBinaryString: (saved) => createState(engine, readBinary(engine, saved)),
    fromJSON: (saved) => createState(engine, readJSON(engine, saved)),
  };
  for (const members of [module, State]) {
    for (const key of Object.keys(members)) members[key] = detach(key, members[key]);
  }

  // All but the constructor, which comes first.
  const draws = Object.getOwnPropertyNames(CheckedDraws.prototype).slice(1);
  if (engine.child) draws.push('split');
  const methods = current as unknown as Members;
  for (const key of draws) module[key] = detach(key, methods[key].bind(current));
  for (const key of [...draws, 'copy', 'toBinaryString']) {
    const call = `Random.State.${key}`;
    const onState: Call = (state, ...args) => checked(call, state)[key](...args);
    State[key] = detach(key, onState, methods[key].length + 1);
  }
  return warnedOfInJSON({ ...module, State: { ...State } }) as unknown as M;
}
