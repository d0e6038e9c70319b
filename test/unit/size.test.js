import { describe, expect, test } from 'vitest';
import { bundleOf, SIZE_LIMITS } from '../../bench/size.ts';
import { KERNEL_HEX } from '../../src/streams/kernel.generated.ts';

describe.each(Object.entries(SIZE_LIMITS))('%s', (engine, limit) => {
  test(`bundles to at most ${limit} bytes, with no other engine`, () => {
    const { code, bytes, warnings } = bundleOf(engine);
    expect(bytes).toBeLessThanOrEqual(limit);
    expect(warnings).toEqual([]);
    expect(/aes/i.test(code)).toBe(engine === 'Random');
    expect(code).not.toContain('ask the world');
    expect(code.includes('WebAssembly')).toBe(engine !== 'Random4');
  });
});

test('only a program that imports streams carries its kernel', () => {
  expect(
    ['', 'shuffle, normal', 'streams'].map((more) =>
      bundleOf('Random', more).code.includes(KERNEL_HEX),
    ),
  ).toEqual([false, false, true]);
});
