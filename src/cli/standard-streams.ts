/**
 * A standard stream whose errors do not crash the process. Ask for it only to write: Node turns a pipe
 * non-blocking at its first mention, which breaks other programs that write to the same pipe.
 */
export function standardStream(name: 'stdout' | 'stderr'): NodeJS.WriteStream {
  return process[name].off('error', ignore).on('error', ignore);
}

function ignore(): void {}

/** Prints `message` as one line on standard error. */
export function report(message: string): void {
  standardStream('stderr').write(`ocaml-random: ${message.trim().replace(/\s*\n\s*/g, ' ')}\n`);
}

/** Tells of something that is allowed but may well be a slip. */
export function warn(message: string): void {
  report(`warning: ${message}`);
}
