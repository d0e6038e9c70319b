import { standardStream } from './standard-streams.ts';

/** How long a run goes before it shows progress and earns a summary. */
const LONG_RUN_MS = 1000;
const REDRAW_MS = 200;
const CLEAR_LINE = '\r\x1b[K';

function formatSize(bytes: number): string {
  const units = ['B', 'KiB', 'MiB', 'GiB', 'TiB', 'PiB'];
  const step = Math.max(
    0,
    units.findIndex((_, i) => bytes < 1024 ** (i + 1)),
  );
  return `${(bytes / 1024 ** step).toFixed(step === 0 ? 0 : 1)} ${units[step]}`;
}

function formatDuration(seconds: number): string {
  if (seconds < 60) return `${seconds.toFixed(1)} s`;
  const minutes = Math.floor(seconds / 60);
  return minutes < 60
    ? `${minutes} min ${Math.floor(seconds % 60)} s`
    : `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
}

/** The time and rate of a run, as a line that is redrawn on a terminal and as a summary. */
export class Progress {
  readonly #start: number = performance.now();
  readonly #done: () => number;
  readonly #total: number;
  #timer: NodeJS.Timeout | undefined;
  #drawnAt: number | undefined;

  /** `done` counts the bytes so far. `total` is infinite for an endless run. */
  constructor(done: () => number, total: number) {
    this.#done = done;
    this.#total = total;
  }

  get isLong(): boolean {
    return performance.now() - this.#start >= LONG_RUN_MS;
  }

  /** Keeps a line on standard error up to date, once the run is long. */
  show(): void {
    this.#timer = setInterval(() => this.#draw(), REDRAW_MS);
  }

  /** Does the same for work that gives timers no turn, and calls this often. */
  update(): void {
    if (performance.now() - (this.#drawnAt ?? 0) >= REDRAW_MS) this.#draw();
  }

  hide(): void {
    clearInterval(this.#timer);
    if (this.#drawnAt !== undefined) standardStream('stderr').write(CLEAR_LINE);
    this.#drawnAt = undefined;
  }

  summary(): string {
    const done = this.#done();
    const time = formatDuration(this.#seconds());
    return `${done} bytes (${formatSize(done)}) in ${time}, ${formatSize(this.#rate())}/s`;
  }

  #draw(): void {
    if (!this.isLong) return;
    standardStream('stderr').write(
      CLEAR_LINE + this.#line().slice(0, (process.stderr.columns || 80) - 1),
    );
    this.#drawnAt = performance.now();
  }

  #seconds(): number {
    return (performance.now() - this.#start) / 1000;
  }

  #rate(): number {
    return this.#done() / this.#seconds();
  }

  #line(): string {
    const done = this.#done();
    const rate = `${formatSize(this.#rate())}/s`;
    const secondsLeft = (this.#total - done) / this.#rate();
    return Number.isFinite(secondsLeft)
      ? `${formatSize(done)} of ${formatSize(this.#total)}, ${rate}, ${formatDuration(secondsLeft)} left`
      : `${formatSize(done)}, ${rate}`;
  }
}
