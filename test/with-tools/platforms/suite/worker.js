// Runs in workerd, which forbids entropy until a request is being handled.
import { Random } from 'ocaml-random';
import { randomBytes } from 'ocaml-random/crypto';
import { runAll } from './all.js';

function works(use) {
  try {
    use();
    return true;
  } catch {
    return false;
  }
}

const uses = () => ({
  seeded: works(() => Random.State.make(42).int(6)),
  unseeded: works(() => Random.int(6)),
  secret: works(() => randomBytes(8)),
});

const atModuleScope = uses();

export default {
  fetch: () => Response.json({ atModuleScope, inRequest: uses(), report: runAll() }),
};
