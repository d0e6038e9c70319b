// Many blocks of Threefry in a row, by the kernel that scripts/threefry.ts writes or else in JavaScript.
import { kernelOf } from '../platform/webassembly.ts';
import { KERNEL_HEX } from './kernel.generated.ts';
import { KERNEL_OUTPUT, threefry } from './threefry.ts';

/** The words that one counter gives. */
export const BLOCK_WORDS = 4;

/** Fills `output`, whose length is a multiple of 16, with the words for the counters from (n, a, b, c) on. */
type Blocks = (
  schedule: Int32Array,
  n: number,
  a: number,
  b: number,
  c: number,
  output: Int32Array,
) => void;

/** The plain way. */
export const portableBlocks: Blocks = (schedule, n, a, b, c, output) => {
  for (let at = 0; at < output.length; at += BLOCK_WORDS) {
    threefry(schedule, (n + at / BLOCK_WORDS) | 0, a, b, c, output, at);
  }
};

function driveKernel(exports: WebAssembly.Exports): Blocks {
  const run = exports.run as (n: number, a: number, b: number, c: number, bytes: number) => void;
  const { buffer } = exports.memory as WebAssembly.Memory;
  const memory = new Int32Array(buffer);
  return (schedule, n, a, b, c, output) => {
    memory.set(schedule);
    run(n, a, b, c, 4 * output.length);
    output.set(new Int32Array(buffer, KERNEL_OUTPUT, output.length));
  };
}

/** Gives the kernel, which is compiled at the first call, unless it cannot run here. */
export const kernelBlocks: () => Blocks | undefined = /* @__PURE__ */ kernelOf(
  KERNEL_HEX,
  driveKernel,
);
