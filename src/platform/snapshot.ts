import { ifSupported } from './node-builtins.ts';

type StartupSnapshot = typeof import('node:v8').startupSnapshot;

let hooks: StartupSnapshot | null | undefined;

function findHooks(): StartupSnapshot | null {
  const { startupSnapshot } = globalThis.process.getBuiltinModule('v8');
  return startupSnapshot.isBuildingSnapshot() ? startupSnapshot : null;
}

/** Node's hooks around a start-up snapshot, if this process is building one. */
export function snapshotBeingBuilt(): StartupSnapshot | undefined {
  if (hooks === undefined) hooks = ifSupported(findHooks) ?? null;
  // A restored process has the hooks too.
  return hooks?.isBuildingSnapshot() ? hooks : undefined;
}
