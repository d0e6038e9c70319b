import { ifSupported } from './node-builtins.ts';

/** Node's hooks around a start-up snapshot, if this process is building one. */
export function snapshotBeingBuilt(): typeof import('node:v8').startupSnapshot | undefined {
  return ifSupported(() => {
    const hooks = globalThis.process?.getBuiltinModule?.('v8').startupSnapshot;
    return hooks?.isBuildingSnapshot() ? hooks : undefined;
  });
}
