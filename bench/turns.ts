// Lets cases take turns in short rounds, so that a slow spell of the machine hits them all.
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { BROWSERS, runInBrowser } from '../test/support/browsers.js';
import { onPath } from '../test/support/tools.js';
import { casesAsScript } from './builds.ts';
import type { Sampled } from './cases/work.ts';
import { sampleOnNode } from './on-node.ts';

/** Where a case runs. */
export type Runtime = 'Node' | 'Node, bundled' | 'Chromium' | 'Firefox' | 'JavaScriptCore';

const ROUNDS = 15;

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

async function roundsElsewhere(runtime: Runtime, names: string[]): Promise<number[][]> {
  if (runtime === 'Chromium' || runtime === 'Firefox') {
    const script = scriptFor(names, '(rounds) => postMessage(rounds)');
    return BROWSERS[runtime].path ? runInBrowser(runtime, script, { headers: ISOLATED }) : [];
  }
  if (!onPath('jsc')) return [];
  writeFileSync(
    'bench/built/turns.js',
    scriptFor(names, '(rounds) => print(JSON.stringify(rounds))'),
  );
  return JSON.parse(execFileSync('jsc', ['bench/built/turns.js'], { encoding: 'utf8' }));
}

/** The samples of one start of the cases `names`. None if the runtime or the peer is missing. */
export async function takeTurns(runtime: Runtime, names: string[]): Promise<Sampled[]> {
  if (runtime.startsWith('Node')) return sampleOnNode(names, runtime !== 'Node', ROUNDS);
  const rounds = await roundsElsewhere(runtime, names);
  return rounds.length > 0
    ? names.map((_, side) => ({ times: rounds.map((round) => round[side]) }))
    : [];
}
