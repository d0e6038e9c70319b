// Runs one of the user's compilers, without keeping this process from its signals.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { signalGroup } from '../running/run.ts';

/** What a compiler printed on standard error, or why it failed. */
export type Answer = { printed: string } | { failure: string };

const LONGEST_FAILURE = 200;

/** The error in what a compiler printed, on one line, and without the code that it quotes. */
function errorIn(printed: string): string {
  const line = /^File ".*", lines? (\d+)/m.exec(printed)?.[1];
  const error = /^(?:Error|Fatal error).*?: (.*(?:\n .*)*)/m.exec(printed)?.[1] ?? 'no message';
  const short = error.replace(/\s+/g, ' ').slice(0, LONGEST_FAILURE);
  return line ? `line ${line}: ${short}` : short;
}

/** Runs `compiler`. Once `stop` is aborted, it kills that and its preprocessors, and rejects. */
export async function ask(
  compiler: string,
  args: string[],
  options: { cwd: string; env: NodeJS.ProcessEnv },
  stop: AbortSignal,
): Promise<Answer> {
  stop.throwIfAborted();
  // In a group of its own, Ctrl-C does not reach it, and so cannot pass for an error in the source.
  const child = spawn(compiler, args, {
    ...options,
    stdio: ['ignore', 'ignore', 'pipe'],
    detached: true,
  });
  const kill = (): void => signalGroup(child, 'SIGKILL');
  stop.addEventListener('abort', kill);
  const answer = await Promise.all([text(child.stderr), once(child, 'exit')]).then(
    ([printed, [code, signal]]) =>
      code === 0 ? { printed } : { failure: signal ? `it died of ${signal}` : errorIn(printed) },
    (error: Error) => ({ failure: error.message }),
  );
  stop.removeEventListener('abort', kill);
  stop.throwIfAborted();
  return answer;
}
