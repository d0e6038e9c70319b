import { stuck } from '../../api/stuck.ts';
import { toWords } from '../../platform/bytes.ts';
import type { Source } from '../../rules/source.ts';
import type { ByteGenerator } from './generator.ts';
import { bytesFrom } from './supplied.ts';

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
  readonly #afterFill: (() => void) | undefined;
  #last: Int32Array | undefined;
  #call = '';
  #items = 0;
  #requestsLeft = 0;

  constructor(generator: ByteGenerator, afterFill?: () => void) {
    this.#generator = generator;
    this.#afterFill = afterFill;
  }

  /** Says that the call which begins next is a fill of `items`. */
  expect(items = 0): void {
    this.#items = items;
  }

  /** Starts one draw or fill. A fault of the generator is reported under `call`. */
  begin(call: string): void {
    this.#call = call;
    this.#requestsLeft = MOST_REQUESTS + this.#items / ITEMS_PER_REQUEST;
    this.#items = 0;
  }

  fill(): Int32Array {
    if (this.#requestsLeft-- <= 0) throw stuck(this.#call, 'generator');
    const words = toWords(bytesFrom(this.#call, this.#generator, DRAW_REQUEST_BYTES));
    this.repeats ||= this.#last?.every((word, i) => word === words[i]) ?? false;
    this.#last = words;
    this.#afterFill?.();
    return words;
  }
}
