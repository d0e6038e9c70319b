import { requireLittleEndian, toBytes, toLatin1 } from '../platform/bytes.ts';
import type { SavableSource } from '../rules/source.ts';
import { CheckedDraws, RULES } from './draws.ts';
import type { Engine } from './engine.ts';
import { toHex } from './saved-forms.ts';
import type { SplittableState, State } from './types.ts';

/** A state of any engine. `State` documents its calls. */
export class EngineState extends CheckedDraws<SavableSource> implements State {
  /** The engine's name. It is all that a structured clone keeps, so errors can tell one. */
  readonly stateOf: string;
  readonly #engine: Engine;

  constructor(engine: Engine, source: SavableSource) {
    super(engine.rules(source));
    this.stateOf = engine.name;
    this.#engine = engine;
  }

  copy(): this {
    return createState(this.#engine, copySource(this.#engine, this)) as this;
  }

  toBinaryString(): string {
    return this.#engine.prefix + toLatin1(save(this));
  }

  toJSON(): string {
    return this.#engine.prefix + toHex(save(this));
  }
}

class SplittableEngineState extends EngineState implements SplittableState {
  readonly #engine: Required<Engine>;

  constructor(engine: Required<Engine>, source: SavableSource) {
    super(engine, source);
    this.#engine = engine;
  }

  split(): SplittableState {
    const words = new Int32Array(8).map(() => this[RULES]().take(1));
    return new SplittableEngineState(this.#engine, this.#engine.child(toBytes(words)));
  }
}

function save(state: EngineState): Uint8Array {
  requireLittleEndian();
  const { source, words, position } = state[RULES]();
  return source.save(words.length - position);
}

/** A source that goes on from where `state` is. No buffer is copied, so the cost never grows. */
export function copySource(engine: Engine, state: EngineState): SavableSource {
  return engine.load('Random.State.copy', save(state));
}

/** A state of `engine` that reads from `source`, with `split` if the engine has it. */
export function createState(engine: Engine, source: SavableSource): EngineState {
  return engine.child
    ? new SplittableEngineState(engine as Required<Engine>, source)
    : new EngineState(engine, source);
}
