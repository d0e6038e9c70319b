import { CheckedDraws, RULES } from '../../api/draws.ts';
import type { Integer } from '../../api/integers.ts';
import { makeUnique } from '../../api/receiver.ts';
import { checkSurplus } from '../../api/surplus.ts';
import type { FloatArray, NumberArray, OwnDraws } from '../../api/types.ts';
import { unsaved } from '../../api/unsaved.ts';
import { NarrowRules } from '../../rules/narrow.ts';
import type { Rules } from '../../rules/rules.ts';
import { dropBeforeSnapshot } from '../entropy/system.ts';
import type { ByteGenerator } from './generator.ts';
import { GeneratorSource } from './source.ts';
import { checkGenerator } from './supplied.ts';

/** Tells its source of each call, so that a stuck generator ends it with an error that names it. */
class GeneratorDraws extends CheckedDraws<GeneratorSource> {
  constructor(rules: Rules<GeneratorSource>) {
    super(rules);
    makeUnique(this);
  }

  /** For the error of `original`. */
  get insteadOfClone(): string {
    return 'call drawsFrom again';
  }

  toJSON(): unknown {
    return unsaved('drawsFrom(generator)', 'a state of Random can be saved');
  }

  /** The JSBI entry asks without a name. */
  override [RULES](name?: string): Rules<GeneratorSource> {
    const rules = super[RULES](name);
    rules.source.begin(name ? `drawsFrom(generator).${name}` : 'drawsFrom(generator)');
    return rules;
  }

  // These do not ask for the rules in a plain call.

  override int(...args: [bound: number]): number {
    this?.[RULES]?.('int');
    return super.int(...args);
  }

  override fullInt<I extends Integer>(...args: [bound: I]): I {
    this?.[RULES]?.('fullInt');
    return super.fullInt(...args);
  }

  override intInRange<I extends Integer>(...args: [min: I, max: I]): I {
    this?.[RULES]?.('intInRange');
    return super.intInRange(...args);
  }

  override float(...args: [bound?: number]): number {
    this?.[RULES]?.('float');
    return super.float(...args);
  }

  // A fill may need many requests.

  override fillInt<A extends NumberArray>(...args: [array: A, bound: number]): A {
    this?.[RULES]?.('fillInt').source.expect(args[0]?.length);
    return super.fillInt(...args);
  }

  override fillFloat<A extends FloatArray>(...args: [array: A, bound?: number]): A {
    this?.[RULES]?.('fillFloat').source.expect(args[0]?.length);
    return super.fillFloat(...args);
  }

  override fillBytes<A extends Uint8Array>(...args: [bytes: A]): A {
    this?.[RULES]?.('fillBytes').source.expect(args[0]?.length);
    return super.fillBytes(...args);
  }
}

/**
 * An object with `int`, `float` and every other draw, which works with every helper, on the bytes of `generator`.
 * It asks for 1,024 bytes at a time, and keeps them until they are used. Throws `InvalidArgument` unless
 * `generator` is a `ByteGenerator`. A draw throws an `Error` rather than loop for ever on bytes that it has to
 * reject.
 */
export function drawsFrom(generator: ByteGenerator): OwnDraws {
  checkSurplus('drawsFrom', arguments, 1);
  checkGenerator('drawsFrom', generator);
  const source: GeneratorSource = new GeneratorSource(generator, () =>
    dropBeforeSnapshot(generator, () => rules.attach(source)),
  );
  const rules = new NarrowRules(source);
  return new GeneratorDraws(rules);
}
