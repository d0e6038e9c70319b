import { invalid } from '../../src/api/errors.ts';
import { checkSurplus } from '../../src/api/surplus.ts';
import { KERNEL_BYTES } from './kernel.generated.ts';
import { runPortable } from './portable.ts';

/** The most words that one run makes: 32 KiB, within the kernel's one page of memory. */
export const LARGEST_FILL = 8192;

/** Shorter runs stay in JavaScript, so a program that draws little compiles nothing. */
const FEWEST_KERNEL_DRAWS = 32;

type Run = typeof runPortable;

let allowed = true;
let fastest: Run | undefined;

/**
 * Allows or forbids WebAssembly in `Random5` and `Random5_0`; the numbers are the same either way.
 * Forbid it before the first draw on a page whose Content-Security-Policy does, and no violation is
 * reported. Throws `InvalidArgument` unless `enabled` is a boolean.
 */
export function useWebAssembly(enabled: boolean): void {
  checkSurplus('useWebAssembly', arguments, 1);
  if (typeof enabled !== 'boolean') throw invalid('useWebAssembly', 'true or false', enabled);
  allowed = enabled;
}

function compileKernel(): Run {
  const { exports } = new WebAssembly.Instance(
    new WebAssembly.Module(new Uint8Array(KERNEL_BYTES)),
  );
  const run = exports.run as (count: number) => void;
  const { buffer } = exports.memory as WebAssembly.Memory;
  const state = new Int32Array(buffer);
  const words = new Int32Array(buffer, 32, LARGEST_FILL);
  return (states, at, count, output) => {
    for (let i = 0; i < 8; i++) state[i] = states[at + i];
    run(count);
    for (let i = 0; i < 8; i++) states[at + i] = state[i];
    output?.set(output.length < LARGEST_FILL ? words.subarray(0, output.length) : words);
  };
}

/** The quickest way here to make `count` draws, with the arguments of `runPortable`. */
export function runFor(count: number): Run {
  if (!allowed || count < FEWEST_KERNEL_DRAWS) return runPortable;
  try {
    fastest ??= compileKernel();
  } catch {
    // The runtime has no WebAssembly, or a policy forbids it.
    fastest = runPortable;
  }
  return fastest;
}
