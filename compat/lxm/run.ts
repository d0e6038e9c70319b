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
  const memory = new Int32Array((exports.memory as WebAssembly.Memory).buffer);
  return (states, at, count, output) => {
    for (let i = 0; i < 8; i++) memory[i] = states[at + i];
    run(count);
    for (let i = 0; i < 8; i++) states[at + i] = memory[i];
    output?.set(memory.subarray(8, 8 + output.length));
  };
}

/** The quickest way here to make `count` draws, with the arguments of `runPortable`. */
export function runFor(count: number): Run {
  return (count >= FEWEST_KERNEL_DRAWS && compiledRun()) || runPortable;
}
