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

/** A source for `rules` that seeds itself at its first use. */
export function selfSeedingSource(engine: Engine, rules: () => StateRules): SavableSource {
  return deferred(() => {
    const source = systemSource(engine.name, engine);
    markSelfSeeded(engine, rules());
    return source;
  });
}

/** Notes that the system has seeded `rules`, which then go into a snapshot without their seed. */
export function markSelfSeeded(engine: Engine, rules: StateRules): void {
  const snapshot = snapshotBeingBuilt();
  if (!snapshot) return;
  selfSeeded ??= new WeakSet();
  if (selfSeeded.has(rules)) return;
  selfSeeded.add(rules);
  snapshot.addSerializeCallback(() => {
    if (selfSeeded?.delete(rules)) rules.attach(selfSeedingSource(engine, () => rules));
  });
}

/** Notes that `rules` now go on from `origin`, or without one from a user's seed. */
export function markOrigin(
  engine: Engine,
  rules: StateRules,
  origin?: CheckedDraws<SavableSource>,
): void {
  // A traced state has no rules.
  if (origin && selfSeeded?.has(origin[RULES]?.())) markSelfSeeded(engine, rules);
  else selfSeeded?.delete(rules);
}
