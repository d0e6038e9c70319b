import { kernelOf } from '../../src/platform/webassembly.ts';
import { KERNEL_HEX } from './kernel.generated.ts';
import { runPortable } from './portable.ts';

/** The most words that one run makes: 32 KiB, within the kernel's one page of memory. */
export const LARGEST_FILL = 8192;

/** Shorter runs stay in JavaScript, so a program that draws little compiles nothing. */
const FEWEST_KERNEL_DRAWS = 32;

type Run = typeof runPortable;

const compiledRun: () => Run | undefined = /* @__PURE__ */ kernelOf(KERNEL_HEX, driveKernel);

function driveKernel(exports: WebAssembly.Exports): Run {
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
  return (count >= FEWEST_KERNEL_DRAWS && compiledRun()) || runPortable;
}
