import { LOG_TITLE, RECORDED_VERSION } from '../../../../compat/porting/trace/format.ts';
import { Output } from '../../output.ts';

/** A log that is being written. It holds its lines until `flush`. */
export class LogFile {
  readonly path: string;
  draws = 0;
  lastLine: string | undefined;
  readonly #output: Output;
  #batch: string;

  /** Replaces the file at `path` with a log from OCaml `version`. */
  constructor(path: string, version: string) {
    this.path = path;
    this.#output = Output.file(path, true);
    this.#batch = `${LOG_TITLE} ${RECORDED_VERSION}, OCaml ${version}\n`;
  }

  add(line: string): void {
    this.#batch += `${line}\n`;
  }

  async flush(): Promise<void> {
    const bytes = Buffer.from(this.#batch);
    this.#batch = '';
    await this.#output.write(bytes);
  }

  /** The log of a program that was killed has no `lastLine`. */
  async close(lastLine: string | undefined): Promise<void> {
    this.lastLine = lastLine;
    if (lastLine) this.add(lastLine);
    await this.flush();
    this.#output.close();
  }
}
