import { addTo } from './sites.ts';

/** Stands for the site after the last call that is known. */
export const END = '';

/** The sites of OCaml's calls in their order, before a difference and after it. */
export class Route {
  readonly #sites: string[];
  /** The sites that have come directly after each one. */
  readonly #next: Map<string, Set<string>> = new Map();

  constructor(sites: string[]) {
    this.#sites = sites;
    sites.forEach((site, step) => {
      addTo(this.#next, site, this.at(step + 1));
    });
  }

  /** The site of the call at `step`. */
  at(step: number): string {
    return this.#sites[step] ?? END;
  }

  /** Whether OCaml ever goes straight from one site to the other. */
  leads(from: string, to: string): boolean {
    return this.#next.get(from)?.has(to) ?? false;
  }

  /**
   * Between the two calls at `join` that lie around `step`: how many calls `site` makes before that step, and
   * how many in all. There is no second count if `join` does not come again.
   */
  turns(site: string, step: number, join: string): [before: number, all?: number] {
    const start = this.#sites.slice(0, step).lastIndexOf(join) + 1;
    const end = join === END ? this.#sites.length : this.#sites.indexOf(join, step);
    const upTo = (last: number): number =>
      this.#sites.slice(start, last).filter((one) => one === site).length;
    return end < 0 ? [upTo(step)] : [upTo(step), upTo(end)];
  }

  /**
   * The port goes to `other` at `step`, and OCaml does not. Of two ways on, one is as a rule in a loop or a branch,
   * and the other is the code after that. This tells whether `other` is the first kind.
   */
  isDetour(step: number, other: string): boolean {
    const [last, site] = [this.at(step - 1), this.at(step)];
    if (this.leads(last, other)) {
      if (!this.#reaches(other, END, site)) return true;
      // Both ways go back, and the port's stays in the inner loop.
      const [a, b, c] = [site, other, last].map((one) => this.#sites.indexOf(one));
      if (a < b && b <= c) return true;
    }
    // The code after a loop looks like a branch that few turns take. But a loop that is too short has had
    // most of its turns, and either lacks just one or is always followed by that code.
    const [before, all = Infinity] = this.turns(site, step, other);
    if (2 * before >= all && (all - before === 1 || !this.#reaches(site, END, other))) return false;
    return this.#reaches(other, site, last) && !this.#reaches(site, other, last);
  }

  /** Whether there is a way from one site to the other that does not start at `avoided` or pass it. */
  #reaches(from: string, to: string, avoided: string): boolean {
    const reached = new Set(from === avoided ? [] : [from]);
    for (const site of reached) {
      if (this.leads(site, to)) return true;
      for (const next of this.#next.get(site) ?? []) if (next !== avoided) reached.add(next);
    }
    return false;
  }
}
