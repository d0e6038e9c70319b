import { addTo } from './call-graph.ts';

/** Stands for the short place after the last call that is known. */
export const END = '';

/** The short places of OCaml's calls in their order, before a difference and after it. */
export class Route {
  readonly #places: string[];
  /** The places that have come directly after each one. */
  readonly #next: Map<string, Set<string>> = new Map();

  constructor(shortPlaces: string[]) {
    this.#places = shortPlaces;
    shortPlaces.forEach((place, step) => {
      addTo(this.#next, place, this.at(step + 1));
    });
  }

  /** The place of the call at `step`. */
  at(step: number): string {
    return this.#places[step] ?? END;
  }

  /** The step of the first call at `place`. */
  firstStepAt(place: string): number {
    return this.#places.indexOf(place);
  }

  /** Whether OCaml ever goes straight from one place to the other. */
  leads(from: string, to: string): boolean {
    return this.#next.get(from)?.has(to) ?? false;
  }

  /** Whether there is a way from one place to the other that does not start at `avoided` or pass it. */
  reaches(from: string, to: string, avoided: string): boolean {
    const reached = new Set(from === avoided ? [] : [from]);
    for (const place of reached) {
      if (this.leads(place, to)) return true;
      for (const next of this.#next.get(place) ?? []) if (next !== avoided) reached.add(next);
    }
    return false;
  }

  /**
   * Between the two calls at `join` that lie around `step`: how many calls `place` makes before that step, and
   * how many in all. There is no second count if `join` does not come again.
   */
  turns(place: string, step: number, join: string): [before: number, all?: number] {
    const start = this.#places.slice(0, step).lastIndexOf(join) + 1;
    const end = join === END ? this.#places.length : this.#places.indexOf(join, step);
    const upTo = (last: number): number =>
      this.#places.slice(start, last).filter((one) => one === place).length;
    return end < 0 ? [upTo(step)] : [upTo(step), upTo(end)];
  }
}
