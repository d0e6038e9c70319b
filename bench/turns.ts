// Lets two cases take turns in short rounds, so that a slow spell of the machine hits both.
import { execFileSync, fork, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { BROWSERS, runInBrowser } from '../test/support/browsers.js';
import { onPath } from '../test/support/tools.js';
import { casesAsScript, casesForNode } from './builds.ts';
import { isProgram, programTimer } from './programs.ts';

/** Where a pair runs. */
export type Runtime = 'Node' | 'Node, bundled' | 'Chromium' | 'Firefox' | 'JavaScriptCore';

/** The nanoseconds a call of our case and of the peer's, in each round. */
export type Rounds = [ours: number, peer: number][];

const ROUNDS = 15;
/** A whole program takes up to seconds a round. */
const PROGRAM_ROUNDS = 3;

interface Timer {
  round(): Promise<number> | number;
  stop?(): void;
}

async function nodeTimer(name: string, bundled: boolean): Promise<Timer | undefined> {
  if (isProgram(name)) return programTimer(name);
  const child = fork(casesForNode(bundled), [name], { execArgv: [] });
  const round = async (): Promise<number> => {
    child.send('round');
    return (await once(child, 'message'))[0];
  };
  await round();
  // On a shared machine cores differ in speed, so on Linux both main threads get the same one.
  spawnSync('taskset', ['--cpu-list', '--pid', '0', String(child.pid)]);
  return { round, stop: () => child.kill() };
}

async function onNode(names: string[], bundled: boolean): Promise<Rounds> {
  const [ours, peer] = [await nodeTimer(names[0], bundled), await nodeTimer(names[1], bundled)];
  const rounds: Rounds = [];
  while (ours && peer && rounds.length < (names.some(isProgram) ? PROGRAM_ROUNDS : ROUNDS)) {
    rounds.push([await ours.round(), await peer.round()]);
  }
  for (const timer of [ours, peer]) timer?.stop?.();
  return rounds;
}

/** A script that passes its rounds to `report`. Each case gets its own copy of the code. */
function scriptFor(names: string[], report: string): string {
  const code = readFileSync(casesAsScript(), 'utf8');
  const timers = names.map(
    (name) => `(() => { ${code}; return cases.prepare(${JSON.stringify(name)}); })()`,
  );
  return `const timers = [${timers}];
    (${report})(Array.from({ length: ${ROUNDS} }, () => timers.map((round) => round())));`;
}

/** A browser gives its finest clock only to a page with these. */
const ISOLATED = {
  'cross-origin-opener-policy': 'same-origin',
  'cross-origin-embedder-policy': 'require-corp',
};

/** The rounds of one start of the two cases `names`. None if the runtime or the peer is missing. */
export async function takeTurns(runtime: Runtime, names: string[]): Promise<Rounds> {
  if (runtime === 'Chromium' || runtime === 'Firefox') {
    const script = scriptFor(names, '(rounds) => postMessage(rounds)');
    return BROWSERS[runtime].path ? runInBrowser(runtime, script, { headers: ISOLATED }) : [];
  }
  if (runtime !== 'JavaScriptCore') return onNode(names, runtime !== 'Node');
  if (!onPath('jsc')) return [];
  writeFileSync(
    'bench/built/pair.js',
    scriptFor(names, '(rounds) => print(JSON.stringify(rounds))'),
  );
  return JSON.parse(execFileSync('jsc', ['bench/built/pair.js'], { encoding: 'utf8' }));
}
