// On OCaml 5, a stack also has a frame for the handler of each `try` that is under way, right after the frames
// in that body. It has the place of the handler's code, or none. No call was made there.
import { type Frame, isPlaced } from '../running/raw.ts';
import type { Located } from './locating.ts';
import type { Node } from './nodes.ts';

/** Follows a stack from the inside out, and picks out those frames. */
export class HandlerFrames {
  #latest: Located | undefined;
  /** The body whose handler comes next. */
  #body: Node | undefined;

  /** Whether `frame`, the next of the stack, is a handler's. `located` is where it stands, if it is the user's. */
  takes(frame: Frame, located: Located | undefined): boolean {
    const isHandler = this.#isHandler(frame, located);
    if (!isHandler) this.#latest = located;
    const node = isHandler ? this.#body?.parent : located?.node;
    this.#body = node && this.#latest?.tree.around(node).guarded;
    return isHandler;
  }

  #isHandler(frame: Frame, located: Located | undefined): boolean {
    const [latest, body] = [this.#latest, this.#body];
    if (!latest || !body || frame.address < latest.frame.address) return false;
    if (!isPlaced(frame)) return true;
    const index = located?.tree === latest.tree ? located.node.index : -1;
    return body.endIndex <= index && index < (body.parent as Node).endIndex;
  }
}
