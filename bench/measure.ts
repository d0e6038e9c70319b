// Decides which rows share their rounds, and in what order they run.
import type { Result } from './report.ts';
import type { Row } from './rows.ts';
import { takeTurns } from './turns.ts';

/** Rows with one runtime and one peer are timed in the same rounds, so their ratios rank as their times do. */
function groupsOf(results: Result[]): Result[][] {
  const groups = new Map<string, Result[]>();
  for (const result of results) {
    const key = `${result.runtime}: ${result.peer}`;
    groups.set(key, [...(groups.get(key) ?? []), result]);
  }
  return [...groups.values()];
}

async function startOnce(group: Result[]): Promise<void> {
  const [{ runtime, peer }] = group;
  const [theirs, ...ours] = await takeTurns(runtime, [peer, ...group.map((row) => row.ours)]);
  for (const [i, result] of group.entries()) result.starts.push(theirs ? [ours[i], theirs] : []);
}

/**
 * The results of `rows`, in their order. Each start is a new process, since the compiler's choices differ from one
 * to the next. A row's starts are spread over the whole run, since the machine has slow spells of minutes.
 */
export async function measure(rows: Row[], startsOf: (row: Row) => number): Promise<Result[]> {
  const results: Result[] = rows.map((row) => ({ ...row, starts: [] }));
  const passes = Math.max(...rows.map(startsOf));
  for (let pass = 1; pass <= passes; pass++) {
    for (const group of groupsOf(results)) {
      const due = (Math.max(...group.map(startsOf)) * pass) / passes;
      if (group[0].starts.length < due) await startOnce(group);
    }
  }
  return results;
}
