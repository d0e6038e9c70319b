import { systemBytes } from '../platform/entropy.ts';
import type { SavableSource } from '../rules/source.ts';
import { type Call, detach } from './detach.ts';
import { CheckedDraws, RULES } from './draws.ts';
import type { Engine } from './engine.ts';
import { invalidSecret } from './errors.ts';
import { readBinary, readJSON } from './saved-forms.ts';
import { createState, ENGINE } from './state.ts';
import type { RandomModule, State } from './types.ts';
import { warn } from './warn.ts';

type Members = Record<string, Call>;

/** A source that is made at its first use, so that importing a module does no work. */
function deferred(make: () => SavableSource): SavableSource {
  let source: SavableSource | undefined;
  const made = (): SavableSource => {
    source ??= make();
    return source;
  };
  return {
    fill: () => made().fill(),
    save: (unread) => made().save(unread),
    copy: (unread) => made().copy(unread),
  };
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

/** The module of `engine`. `M` has `split` exactly if the engine has `child`. */
export function createModule<M extends RandomModule<State, never>>(engine: Engine): M {
  const { name, defaultSeed } = engine;
  const selfSeeded = (call: string): SavableSource =>
    engine.seedFromEntropy(
      systemBytes(call, 32, 'call init(seed), or polyfill crypto.getRandomValues'),
    );

  /** Known by name and not by class, so that a state from another copy of the package passes. */
  function checked(call: string, state: Members & { stateOf?: string }): Members {
    if (state?.stateOf === name && 'copy' in state) return state;
    throw invalidSecret(call, `a state of ${name}`, state);
  }

  // One state for good, whose source is replaced: its bound draws then cost what a state's do.
  const current = createState(
    engine,
    deferred(() => (defaultSeed ? engine.seed(name, defaultSeed) : selfSeeded(name))),
  );
  const rules = current[RULES]();

  const module: Members = {
    [RULES]: () => rules,
    [ENGINE]: () => engine,
    init: (seed) => rules.attach(engine.seed('Random.init', seed)),
    fullInit: (seed) => rules.attach(engine.seed('Random.full_init', seed)),
    selfInit: () => rules.attach(selfSeeded('Random.self_init')),
    getState: () => current.copy(),
    setState: (state) =>
      rules.attach(readBinary(engine, checked('Random.set_state', state).toBinaryString())),
  };
  const State: Members = {
    make: (seed) => createState(engine, engine.seed('Random.State.make', seed)),
    makeSelfInit: () => createState(engine, selfSeeded('Random.State.make_self_init')),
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
