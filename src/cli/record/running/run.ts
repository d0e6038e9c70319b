import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { constants } from 'node:os';
import { isatty } from 'node:tty';
import { systemFailure } from '../../errors.ts';

const STOPPING: NodeJS.Signals[] = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'];

/** How a command ended: its exit code, or the signal that it died of. */
export type Ending = number | NodeJS.Signals;

/** Runs one command. From its making until `endAs`, signals go to that command and spare this process. */
export class Runner {
  /** A terminal sends its signals to every process itself. Without one, a group lets us do so. */
  readonly #inOwnGroup: boolean = ![0, 1, 2].some(isatty);
  #child: ChildProcess | undefined;

  constructor() {
    for (const signal of STOPPING) process.on(signal, () => this.#pass(signal));
  }

  /** Runs `words` on our standard streams. Rejects if they cannot be started. */
  async run([command, ...args]: string[], env: NodeJS.ProcessEnv): Promise<Ending> {
    try {
      this.#child = spawn(command, args, { env, stdio: 'inherit', detached: this.#inOwnGroup });
      const [code, signal] = await once(this.#child, 'exit');
      return code ?? signal;
    } catch (error) {
      throw systemFailure(`cannot run ${command}`, error);
    } finally {
      this.#child = undefined;
    }
  }

  /** Has this process end as the command did. A shell ends its loop only if Ctrl-C killed it. */
  endAs(ending: Ending): void {
    for (const signal of STOPPING) process.removeAllListeners(signal);
    process.exitCode = typeof ending === 'number' ? ending : 128 + constants.signals[ending];
    if (ending === 'SIGINT') process.kill(process.pid, ending);
  }

  #pass(signal: NodeJS.Signals): void {
    const pid = this.#child?.pid;
    const cameFromKeys = !this.#inOwnGroup && (signal === 'SIGINT' || signal === 'SIGQUIT');
    if (pid === undefined || cameFromKeys) return;
    try {
      process.kill(this.#inOwnGroup ? -pid : pid, signal);
    } catch {
      // It has just ended.
    }
  }
}
