import type { Engine } from '../../src/api/engine.ts';
import { invalidSecret } from '../../src/api/errors.ts';
import { ENGINE } from '../../src/api/state.ts';

/** The engine of `module`. Throws `InvalidArgument` unless it is a module. */
export function engineOf(call: string, module: unknown): Engine {
  const engine = (module as { [ENGINE]?: () => Engine })?.[ENGINE]?.();
  if (engine && 'State' in (module as object)) return engine;
  throw invalidSecret(call, 'a module such as Random4 as the first argument', module);
}
