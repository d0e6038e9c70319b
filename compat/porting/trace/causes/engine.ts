import { engineFor } from '../advice.ts';
import type { Difference } from '../difference.ts';

/** The cause, if the port has another engine than the log's OCaml needs. */
export function wrongEngine({ log, engine }: Difference): string | undefined {
  const name = engineFor(log.ocaml);
  if (!name || name === engine) return undefined;
  return `the engine of the wrong version. OCaml ${log.ocaml} needs ${name}, and the port has ${engine}`;
}
