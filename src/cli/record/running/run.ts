import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { constants } from 'node:os';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { isatty } from 'node:tty';
import { systemFailure } from '../../errors.ts';

const STOPPING: NodeJS.Signals[] = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'];

/** How a command ended: its exit code, or the signal that it died of. */
export type Ending = number | NodeJS.Signals;

/** Sends `signal` to the process group that `leader` started. */
export function signalGroup({ pid }: ChildProcess, signal: NodeJS.Signals): void {
  try {
    if (pid !== undefined) process.kill(-pid, signal);
  } catch {
    // It has just ended.
  }
}

/** Runs one command. While that runs, signals go to it and spare this process. After that, they abort `stop`. */
export class Runner {
  /** A terminal sends its signals to every process itself. Without one, a group lets us do so. */
  readonly #inOwnGroup: boolean = ![0, 1, 2].some(isatty);
  readonly #stopping: AbortController = new AbortController();
  #child: ChildProcess | undefined;

  constructor() {
    for (const signal of STOPPING) process.on(signal, () => this.#pass(signal));
  }

  /** Its reason is the name of the signal. */
  get stop(): AbortSignal {
    return this.#stopping.signal;
  }

  /** Runs `words` on our standard streams. Rejects if they cannot be started. */
  async run([command, ...args]: string[], env: NodeJS.ProcessEnv): Promise<Ending> {
    try {
      this.#child = spawn(command, args, { env, stdio: 'inherit', detached: this.#inOwnGroup });
      const [code, signal] = await once(this.#child, 'exit');
      // The Ctrl-C that ended the command may still be on its way to us.
      await nextTurn();
      return code ?? signal;
    } catch (error) {
      throw systemFailure(`cannot run ${command}`, error);
    } finally {
      this.#child = undefined;
    }
  }

  /** Has this process die of the signal that stopped it, or else end as the command did. */
  endAs(commandsEnding: Ending): void {
    const ending: Ending = this.stop.reason ?? commandsEnding;
    for (const signal of STOPPING) process.removeAllListeners(signal);
    process.exitCode = typeof ending === 'number' ? ending : 128 + constants.signals[ending];
    // A shell ends its loop only if Ctrl-C killed it.
    if (ending === 'SIGINT' || this.stop.aborted) process.kill(process.pid, ending);
  }

  #pass(signal: NodeJS.Signals): void {
    const cameFromKeys = signal === 'SIGINT' || signal === 'SIGQUIT';
    if (!this.#child) this.#stopping.abort(signal);
    else if (this.#inOwnGroup) signalGroup(this.#child, signal);
    else if (!cameFromKeys) this.#child.kill(signal);
  }
}
