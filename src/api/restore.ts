import type { Rules } from '../rules/rules.ts';
import type { SavableSource } from '../rules/source.ts';
import { RULES } from './draws.ts';
import { invalidSecret } from './errors.ts';
import { original } from './receiver.ts';
import { readBinary } from './saved-forms.ts';
import { markOrigin } from './self-seeding.ts';
import { ENGINE, EngineState } from './state.ts';
import { ownState } from './state-module.ts';
import { checkSurplus } from './surplus.ts';
import type { RandomModule, State } from './types.ts';

/**
 * Puts the state or module `random` back to where `saved` stands, in place, and returns it. `saved` stays as it
 * is, so it can be used again. Throws `InvalidArgument`, and changes nothing, unless `saved` is a state of the
 * same engine.
 *
 * @example
 * const r = Random.State.make(42);
 * const checkpoint = r.copy();
 * r.int(100); // → 77
 * restore(r, checkpoint).int(100); // → 77
 */
export function restore<R extends State | RandomModule<State, never>>(random: R, saved: State): R {
  checkSurplus('restore', arguments, 2);
  const own = random as Partial<EngineState & RandomModule>;
  const engine = own?.[ENGINE]?.();
  if (!engine) throw invalidSecret('restore', 'a module or a state as the first argument', random);
  ownState('restore', engine, saved);

  const rules: Rules<SavableSource> | undefined = own[RULES]?.();
  if (!rules) {
    // A traced module.
    own.setState?.(saved);
  } else if (saved instanceof EngineState) {
    // A proxy is not asked for its rules, which would count as a write to it.
    const from = original(saved, 'restore')[RULES]();
    rules.attach(from.source.copy(from.unread()));
    markOrigin(engine, rules, saved);
  } else {
    // A traced state, or one from another copy of the package.
    rules.attach(readBinary(engine, saved.toBinaryString()));
    markOrigin(engine, rules);
  }
  return random;
}
