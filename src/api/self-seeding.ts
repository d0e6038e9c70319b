// Seeding from the system. Each process that is restored from a start-up snapshot must do that anew.
import { systemBytes } from '../platform/entropy.ts';
import { snapshotBeingBuilt } from '../platform/snapshot.ts';
import type { Rules } from '../rules/rules.ts';
import type { SavableSource } from '../rules/source.ts';
import { type CheckedDraws, RULES } from './draws.ts';
import type { Engine } from './engine.ts';

type StateRules = Rules<SavableSource>;

/** The states that the system has seeded, while a snapshot is being built. */
let selfSeeded: WeakSet<StateRules> | undefined;

/** A source that is made at its first use. */
export function deferred(make: () => SavableSource): SavableSource {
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

/** A source of `engine` for 32 bytes from the system. Throws an `Error` if that has none. */
export function systemSource(call: string, engine: Engine): SavableSource {
  const remedy = 'call init(seed), or polyfill crypto.getRandomValues';
  return engine.seedFromEntropy(systemBytes(call, 32, remedy));
}

/** Has `rules` seed themselves at their next use. */
export function seedLater(engine: Engine, rules: StateRules): void {
  rules.attach(
    deferred(() => {
      markOrigin(engine, rules, 'system');
      return systemSource(engine.name, engine);
    }),
  );
}

/**
 * Notes where `rules` now go on from: the system, another state, or else a user's seed. Those that go back to
 * the system go into a snapshot without their seed.
 */
export function markOrigin(
  engine: Engine,
  rules: StateRules,
  origin?: 'system' | CheckedDraws<SavableSource>,
): void {
  // A traced state has no rules.
  const isSystem = origin === 'system' || (origin && selfSeeded?.has(origin[RULES]?.()));
  const snapshot = isSystem && snapshotBeingBuilt();
  selfSeeded?.delete(rules);
  if (!snapshot) return;
  selfSeeded ??= new WeakSet();
  selfSeeded.add(rules);
  snapshot.addSerializeCallback(() => selfSeeded?.delete(rules) && seedLater(engine, rules));
}
