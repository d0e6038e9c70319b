import { toBytes, toHex, toLatin1 } from '../platform/bytes.ts';
import type { SavableSource } from '../rules/source.ts';
import { CheckedDraws, RULES } from './draws.ts';
import type { Engine, SplittableEngine } from './engine.ts';
import { original } from './receiver.ts';
import { markOrigin } from './self-seeding.ts';
import { surplus } from './surplus.ts';
import type { SplittableState, State } from './types.ts';

/** The key of the method that gives the engine of a state or module. It is shared as `RULES` is. */
export const ENGINE: unique symbol = /* @__PURE__ */ Symbol.for('ocaml-random engine 2');

/**
 * What deep equality compares, beside `stateOf`. As a getter, it costs a draw nothing. Users have stored it under
 * this name in structured clones, which `fromJSON` loads.
 */
const FUTURE: PropertyDescriptor = {
  enumerable: true,
  get(this: EngineState): string {
    return save(original(this, 'future'), toHex, true);
  },
};

/** Makes a state of `engine` that reads from `source`. */
export type StateClass<S> = new (engine: Engine, source: SavableSource) => S;

/** A state of any engine. `State` documents its calls. */
export class EngineState extends CheckedDraws<SavableSource> implements State {
  /** The engine's name. A structured clone keeps it, so errors can tell one. */
  readonly stateOf: string;
  readonly #engine: Engine;

  constructor(engine: Engine, source: SavableSource) {
    super(engine.rules(source));
    this.stateOf = engine.name;
    this.#engine = engine;
    Object.defineProperty(this, 'future', FUTURE);
  }

  [ENGINE](): Engine {
    return original(this, 'Random').#engine;
  }

  copy(): this {
    if (arguments.length > 0) surplus.warn('copy', arguments);
    const state = this && #engine in this ? this : original(this, 'copy');
    const rules = state[RULES]();
    const Class = state.constructor as StateClass<this>;
    return new Class(state.#engine, rules.source.copy(rules.unread()));
  }

  toBinaryString(): string {
    if (arguments.length > 0) surplus.warn('toBinaryString', arguments);
    return save(original(this, 'toBinaryString'), toLatin1);
  }

  /** `JSON.stringify` passes a key, so arguments are no slip here. */
  toJSON(): string {
    // A store's snapshot has what `future` was at the time, as a read-only value.
    const { value, writable } = Object.getOwnPropertyDescriptor(Object(this), 'future') ?? {};
    return writable === false ? value : save(original(this, 'toJSON'), toHex);
  }
}

/** A state of an engine with `split`. */
export class SplittableEngineState extends EngineState implements SplittableState {
  split(): SplittableEngineState {
    if (arguments.length > 0) surplus.warn('split', arguments);
    const state = original(this, 'split');
    const engine = state[ENGINE]() as SplittableEngine;
    const rules = this[RULES]();
    const words = new Int32Array(8).map(() => rules.take(1));
    const child = new SplittableEngineState(engine, engine.child(toBytes(words)));
    markOrigin(engine, child[RULES](), state);
    return child;
  }
}

function save(state: EngineState, encode: (body: Uint8Array) => string, normal?: boolean): string {
  const rules = state[RULES]();
  return state[ENGINE]().prefix + encode(rules.source.save(rules.unread(), normal));
}
