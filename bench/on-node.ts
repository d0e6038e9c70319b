// Runs cases on Node, each in a process of its own.
import { spawn, spawnSync } from 'node:child_process';
import { createInterface } from 'node:readline';
import { casesForNode } from './builds.ts';
import { COLD, type Sampled } from './cases/work.ts';
import { isProgram, programTimer } from './programs.ts';

/** A whole program, or a new process, takes up to seconds a round. */
const SLOW_ROUNDS = 3;

/** Runs a side for one turn. The last turn gives its samples. */
type Turn = () => Promise<Sampled | undefined>;

/** Benchmark.js takes the samples in that process, and stops after each. */
function inProcess(name: string, bundled: boolean, rounds: number): Turn {
  const args = [casesForNode(bundled), name, `${rounds}`];
  const child = spawn(process.execPath, args, { stdio: ['pipe', 'pipe', 'inherit'] });
  const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
  let turns = 0;
  return async () => {
    // On a shared machine cores differ in speed, so on Linux all main threads get the same one.
    if (turns === 1) spawnSync('taskset', ['--cpu-list', '--pid', '0', String(child.pid)]);
    if (turns++ > 0) child.stdin.write('\n');
    const { value, done } = await lines.next();
    if (done) throw new Error(`the case ${name} failed`);
    return value ? JSON.parse(value) : undefined;
  };
}

function byRounds(round: () => Promise<number> | number, rounds: number): Turn {
  const times: number[] = [];
  return async () => (times.push(await round()) < rounds ? undefined : { times });
}

function sideOf(name: string, bundled: boolean, rounds: number): Turn | undefined {
  if (name.endsWith(COLD)) {
    return byRounds(async () => (await inProcess(name, bundled, 1)())?.times[0] as number, rounds);
  }
  if (!isProgram(name)) return inProcess(name, bundled, rounds);
  const timer = programTimer(name);
  return timer && byRounds(timer.round, rounds);
}

/** The samples of the cases `names`, which take turns. None if the peer is not installed. */
export async function sampleOnNode(
  names: string[],
  bundled: boolean,
  most: number,
): Promise<Sampled[]> {
  const isSlow = names.some((name) => isProgram(name) || name.endsWith(COLD));
  if (names.some((name) => isProgram(name) && !programTimer(name))) return [];
  const sides: Turn[] = [];
  const results: (Sampled | undefined)[] = [];
  for (const name of names) {
    const turn = sideOf(name, bundled, isSlow ? SLOW_ROUNDS : most) as Turn;
    sides.push(turn);
    results.push(await turn());
  }
  while (results.includes(undefined)) {
    for (const [side, turn] of sides.entries()) results[side] ??= await turn();
  }
  return results as Sampled[];
}
