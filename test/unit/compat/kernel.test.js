import fc from 'fast-check';
import { expect, test } from 'vitest';
import { useWebAssembly } from '../../../compat/index.ts';
import { runPortable } from '../../../compat/lxm/portable.ts';
import { LARGEST_FILL, runFor } from '../../../compat/lxm/run.ts';
import { expectInvalid } from '../../support/engines.js';
import { hex } from '../../support/generators.js';

test('the WebAssembly kernel and the portable path agree from any state', () => {
  const word = fc.oneof(fc.integer(), fc.constantFrom(0, -1, 2 ** 31 - 1, -(2 ** 31)));
  const states = fc.array(word, { minLength: 16, maxLength: 16 });
  fc.assert(
    fc.property(states, fc.integer({ min: 32, max: LARGEST_FILL / 2 }), (words, count) => {
      const outcome = (run) => {
        const [state, output] = [Int32Array.from(words), new Int32Array(2 * count)];
        run(state, 8, count, output);
        run(state, 0, count);
        return hex(state.buffer) + hex(output.buffer);
      };
      expect(runFor(count)).not.toBe(runPortable);
      expect(outcome(runFor(count))).toBe(outcome(runPortable));
    }),
  );
});

test('useWebAssembly takes only a boolean', () => {
  expectInvalid(() => useWebAssembly('false'), /^useWebAssembly: /);
  expectInvalid(() => useWebAssembly(), /^useWebAssembly: /);
});
