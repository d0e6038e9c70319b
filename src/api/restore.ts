import type { Rules } from '../rules/rules.ts';
import type { SavableSource } from '../rules/source.ts';
import { RULES } from './draws.ts';
import type { Engine } from './engine.ts';
import { invalidSecret } from './errors.ts';
import { original } from './receiver.ts';
import { readBinary } from './saved-forms.ts';
import { markOrigin } from './self-seeding.ts';
import { ENGINE, EngineState } from './state.ts';
import { ownState } from './state-module.ts';
import { checkSurplus } from './surplus.ts';
import type { RandomModule, State } from './types.ts';

/**
 * The key of the method with which a tree restores itself, so that `restore` carries none of a tree's code. A spread
 * keeps it, and copies of the package share it.
 */
export const RESTORE: unique symbol = /* @__PURE__ */ Symbol.for('ocaml-random restore');

type Target = Partial<EngineState & RandomModule & { [RESTORE](saved: unknown): void }>;

function restoreState(engine: Engine, own: Target, saved: State): void {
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
}

/**
 * Gives `tree` the items and weights of the tree `saved`, in place and in O(n) time, and returns it. `saved` stays as
 * it is, so it can be used again. Throws `InvalidArgument`, and changes nothing, unless `tree` came from
 * `weightedTree` and `saved` is a tree too.
 *
 * @example
 * const loot = weightedTree(['coin', 'gem'], [9, 1]);
 * const checkpoint = loot.copy();
 * loot.set(1, 0);
 * restore(loot, checkpoint).get(1); // → 1
 */
export function restore<Tree>(
  // Not a constraint on `Tree`, which the expression `restore<State>` would have to meet too.
  tree: Tree & { set(index: number, weight: number): void; toJSON(): unknown },
  saved: Pick<typeof tree, 'set' | 'toJSON'>,
): Tree;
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
export function restore<R extends State | RandomModule<State, never>>(random: R, saved: State): R;
/** The form that TypeScript picks when a wrapper such as `memoize(restore)` loses the type of `random`. */
// biome-ignore lint/suspicious/noExplicitAny: the result is `random`, whose own members must stay callable.
export function restore(random: State | RandomModule<State, never>, saved: State): any;
export function restore(target: object, saved: object): object {
  checkSurplus('restore', arguments, 2);
  const own = target as Target;
  const engine = own?.[ENGINE]?.();
  if (engine) restoreState(engine, own, ownState('restore', engine, saved as State));
  else if (own?.[RESTORE]) own[RESTORE](saved);
  else
    throw invalidSecret(
      'restore',
      'a weighted tree, a module or a state as the first argument',
      target,
    );
  return target;
}
