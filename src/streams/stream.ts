import { CheckedDraws } from '../api/draws.ts';
import { makeUnique } from '../api/receiver.ts';
import { unsaved } from '../api/unsaved.ts';
import { NarrowRules } from '../rules/narrow.ts';
import type { PositionSource } from './source.ts';

/** The draws of one position. */
export class Stream extends CheckedDraws {
  constructor(source: PositionSource) {
    super(new NarrowRules(source));
    makeUnique(this);
  }

  /** For the error of `original`. */
  get insteadOfClone(): string {
    return 'ask the world for the same position again';
  }

  toJSON(): unknown {
    return unsaved(
      'one stream',
      'save the world that streams() gave, and ask it for the same position again',
    );
  }
}
