import { isDraw } from '../../../compat/porting/trace/calls.ts';
import type { Entry } from '../../../compat/porting/trace/entries.ts';
import { CALLED_FROM } from '../../../compat/porting/trace/format.ts';
import { detached } from '../../../compat/porting/trace/lines.ts';
import { spell } from '../../../compat/porting/trace/mismatch.ts';

/** Past this many rows callers are left out, and past twice as many places are. The memory stays flat. */
const MOST_ROWS = 5000;

/** The calls of one name at one place. */
export interface Row {
  /** Without any seed, and with `…` for arguments that vary. */
  call: string;
  place: string;
  under: string | undefined;
  count: number;
}

/** Counts calls by their place, in the order in which the places are met. */
export class Tally {
  count = 0;
  readonly #rows: Map<string, Row> = new Map();

  get rows(): Row[] {
    return [...this.#rows.values()];
  }

  add(entry: Entry): void {
    const row = this.#rowFor(entry);
    if (isDraw(entry) && row.call !== spell(entry)) row.call = `${row.call.split(' ', 1)[0]} …`;
    row.count++;
    this.count++;
  }

  #rowFor(entry: Entry): Row {
    const { size } = this.#rows;
    const keyOf = (place: string): string => `${entry.name} ${entry.under} ${place}`;
    const known = this.#rows.get(keyOf(entry.place));
    if (known) return known;

    const shortened = size < 2 * MOST_ROWS ? entry.place.split(CALLED_FROM, 1)[0] : 'elsewhere';
    const place = size < MOST_ROWS ? entry.place : shortened;
    const key = detached(keyOf(place));
    const row = this.#rows.get(key) ?? {
      call: detached(spell(entry)),
      place: detached(place),
      under: entry.under && detached(entry.under),
      count: 0,
    };
    this.#rows.set(key, row);
    return row;
  }
}
