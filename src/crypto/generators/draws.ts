import { CheckedDraws, RULES } from '../../api/draws.ts';
import { stuck } from '../../api/stuck.ts';
import { checkSurplus } from '../../api/surplus.ts';
import type { OwnDraws } from '../../api/types.ts';
import { toWords } from '../../platform/bytes.ts';
import { snapshotBeingBuilt } from '../../platform/snapshot.ts';
import { NarrowRules } from '../../rules/narrow.ts';
import type { Source } from '../../rules/source.ts';
import { isSystemSeeded } from '../entropy/system.ts';
import type { ByteGenerator } from './generator.ts';
import { bytesFrom, checkGenerator } from './supplied.ts';

/** Part of the stream: a generator rekeys after each request, so the size decides the numbers. */
const DRAW_REQUEST_BYTES = 1024;

/** The requests that hold a thousand tries of any draw. A sound generator never needs as many. */
const MOST_REQUESTS = 8;
/** A fill may make one more request for so many items, which is four times what it should need. */
const ITEMS_PER_REQUEST = 32;

/** The words of a generator, which may be a user's. It throws rather than feed a rejection loop for ever. */
export class GeneratorSource implements Source {
  /** Whether a request has given the same bytes as the one before. */
  repeats = false;
  readonly #generator: ByteGenerator;
  #last: Int32Array | undefined;
  #call = '';
  #requestsLeft = 0;

  constructor(generator: ByteGenerator) {
    this.#generator = generator;
  }

  /** Starts one draw, or a fill of `items`. A fault of the generator is reported under `call`. */
  begin(call: string, items = 0): void {
    this.#call = call;
    this.#requestsLeft = MOST_REQUESTS + items / ITEMS_PER_REQUEST;
  }

  /** As `begin`, but a fill that has begun carries on. */
  extend(call: string): void {
    if (this.#requestsLeft < MOST_REQUESTS) this.begin(call);
  }

  fill(): Int32Array {
    if (this.#requestsLeft-- <= 0) throw stuck(this.#call, 'generator');
    const words = toWords(bytesFrom(this.#call, this.#generator, DRAW_REQUEST_BYTES));
    this.repeats ||= this.#last?.every((word, i) => word === words[i]) ?? false;
    this.#last = words;
    return words;
  }
}

/** The plain draws on `source`. The caller must `begin` each. */
export function drawsOn(source: GeneratorSource): CheckedDraws {
  return new CheckedDraws(new NarrowRules(source));
}

/**
 * The draws of a state, for any helper too, on the bytes of `generator`. It asks for 1,024 at a time
 * and keeps them until they are used. Throws `InvalidArgument` unless `generator` is one. A draw throws
 * an `Error` if the generator is stuck on bytes that it must reject.
 */
export function drawsFrom(generator: ByteGenerator): OwnDraws {
  checkSurplus('drawsFrom', arguments, 1);
  checkGenerator('drawsFrom', generator);
  const source = new GeneratorSource(generator);
  const draws = drawsOn(source);
  // Bytes that wait in a start-up snapshot would be the same in every process.
  snapshotBeingBuilt()?.addSerializeCallback(() => {
    if (isSystemSeeded(generator)) draws[RULES]().attach(source);
  });
  const methods = draws as unknown as Record<string | symbol, (...args: unknown[]) => unknown>;

  function before(key: string | symbol, start: (first: unknown) => void): void {
    const method = methods[key];
    function value(this: unknown, ...args: unknown[]): unknown {
      start(args[0]);
      return method.apply(this, args);
    }
    Object.defineProperty(draws, key, { value, writable: true, configurable: true });
  }
  // All but the constructor, which comes first.
  for (const name of Object.getOwnPropertyNames(CheckedDraws.prototype).slice(1)) {
    const call = `drawsFrom(generator).${name}`;
    before(name, (array) => source.begin(call, (array as unknown[] | undefined)?.length));
  }
  // The JSBI entry goes straight to the rules.
  before(RULES, () => source.extend('drawsFrom(generator)'));
  return draws;
}
