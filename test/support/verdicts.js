import { vi } from 'vitest';
import { Random5 } from '../../compat/index.ts';
import { traced } from '../../compat/porting/index.ts';

/**
 * What `traced` says of `port`, where OCaml 5 made the calls `seeding` and `calls`: `passes`, or `warns: ` or
 * `fails: ` and the message. Without `seeding`, both programs start with `init 42`.
 */
export function verdictOn(calls, port, seeding) {
  const lines = [...(seeding ?? ['init 42']), ...calls].map(
    (call, i) => `${call} @ a.ml:${i + 1}:1`,
  );
  const random = traced(Random5, ['ocaml-random trace 2, OCaml 5.3.0', ...lines, 'end'].join('\n'));
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  try {
    if (!seeding) random.init(42);
    port(random);
    random.finish();
    return warn.mock.calls.length > 0 ? `warns: ${warn.mock.calls.join()}` : 'passes';
  } catch (error) {
    if (error.name !== 'TraceMismatch') throw error;
    return `fails: ${error.message}`;
  } finally {
    warn.mockRestore();
  }
}
