// Size and memory, which unlike speed can be measured exactly.
import { describe, expect, test } from 'vitest';
import { bundleOf, SIZE_LIMITS } from '../bench/size.js';
import { inNewNode, output } from './support/processes.js';

describe.each(Object.entries(SIZE_LIMITS))('%s', (engine, limit) => {
  test(`bundles to at most ${limit} bytes, with no other engine`, () => {
    const { code, bytes, warnings } = bundleOf(engine);
    expect(bytes).toBeLessThanOrEqual(limit);
    expect(warnings).toEqual([]);
    expect(/aes/i.test(code)).toBe(engine === 'Random');
    expect(code.includes('WebAssembly')).toBe(engine === 'Random5');
  });

  test('holds at most 1 KiB a state, and does not grow with use', () => {
    const { perState, grown } = JSON.parse(
      output(process.execPath, ['--expose-gc', 'bench/memory.js', engine, '5e7']),
    );
    expect(perState).toBeLessThanOrEqual(1024);
    expect(grown).toBeLessThan(256 * 1024);
  });

  test('allocates nothing in a call on numbers', () => {
    // With a young generation too large to fill, whatever is allocated shows in the heap's size.
    const bytesPerCall = inNewNode(
      `const { ${engine}: module } = await import('ocaml-random${engine === 'Random' ? '' : '/compat'}');
      const state = module.State.make(1);
      const sink = new Float64Array(1);
      const calls = ['int(i + 1)', 'int32(i + 1)', 'intInRange(-i, i)', 'float(i)', 'bits32()',
        'fullInt(9e15 - i)', 'intInRange(i - 9e15, 9e15)', 'intInRange(i - 2e9, 2e9)'];
      const results = calls.map((call) => {
        const run = Function('state', 'sink', 'for (let i = 0; i < 1e4; i++) sink[0] += state.' + call);
        for (let i = 0; i < 300; i++) run(state, sink);
        gc();
        const before = process.memoryUsage().heapUsed;
        for (let i = 0; i < 50; i++) run(state, sink);
        return [call, Math.round((process.memoryUsage().heapUsed - before) / 5e5)];
      });
      console.log(JSON.stringify(results.filter(([, bytes]) => bytes > 0)));`,
      ['--expose-gc', '--min-semi-space-size=64', '--no-concurrent-recompilation'],
    );
    expect(bytesPerCall).toEqual([]);
  });
});
