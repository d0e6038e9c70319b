// Memory, which unlike speed can be measured exactly.
import { describe, expect, test } from 'vitest';
import { CLI } from '../../support/command.js';
import { inNewNode, output } from '../../support/processes.js';

describe.each(['Random', 'Random5', 'Random4'])('%s', (engine) => {
  test('holds at most 1 KiB a state, a stream or a copy of a busy state, and does not grow with use', () => {
    const { perState, perStream, perCopy, grown } = JSON.parse(
      output(process.execPath, [
        '--expose-gc',
        '--import',
        'tsx',
        'bench/memory.ts',
        engine,
        '5e7',
      ]),
    );
    expect(perState).toBeLessThanOrEqual(1024);
    expect(perStream).toBeLessThanOrEqual(1024);
    expect(perCopy).toBeLessThanOrEqual(1024);
    expect(grown).toBeLessThan(256 * 1024);
  });

  test('allocates nothing of its own in a call on numbers', () => {
    // V8 may box a double, in 16 bytes, that crosses a call. This counts those of each call.
    const doubles = {
      'int(i + 1)': 0,
      'int32(i + 1)': 0,
      'bits32()': 0,
      'intInRange(i - 2e9, 2e9)': 0,
      'float(i)': 1,
      'fullInt(9e15 - i)': 2,
      'intInRange(i - 9e15, 9e15)': 2,
    };
    // With a young generation too large to fill, whatever is allocated shows in the heap's size.
    const bytesPerCall = inNewNode(
      `const { ${engine}: module } = await import('ocaml-random${engine === 'Random' ? '' : '/compat'}');
      const state = module.State.make(1);
      const sink = new Float64Array(1);
      console.log(JSON.stringify(${JSON.stringify(Object.keys(doubles))}.map((call) => {
        const run = Function('state', 'sink', 'for (let i = 0; i < 1e4; i++) sink[0] += state.' + call);
        for (let i = 0; i < 300; i++) run(state, sink);
        gc();
        const before = process.memoryUsage().heapUsed;
        for (let i = 0; i < 20; i++) run(state, sink);
        return (process.memoryUsage().heapUsed - before) / 2e5;
      })));`,
      ['--expose-gc', '--min-semi-space-size=64', '--no-concurrent-recompilation'],
    );
    // The slack is for refills, which allocate a little once in thousands of calls.
    Object.entries(doubles).forEach(([call, count], i) => {
      expect(bytesPerCall[i], call).toBeLessThan(16 * count + 4);
    });
  });
});

test("the command's memory stays flat", () => {
  const peak =
    'data:text/javascript,process.on("exit",()=>console.log(process.resourceUsage().maxRSS))';
  const [short, long] = ['128M', '2G'].map((count) =>
    Number(output(process.execPath, ['--import', peak, CLI, 'bytes', count, '--discard'])),
  );
  expect(long / short).toBeLessThan(1.5);
});

test.each([
  ['a mismatch', 'int(6)'],
  ['a self-seeding', 'selfInit()'],
])('%s ahead of 20,000 long seeds is reported within a small heap', (_, call) => {
  const name = inNewNode(
    `const { Random5 } = await import('ocaml-random/compat');
    const { traced } = await import('ocaml-random/porting');
    const line = 'State.make ' + Array.from({ length: 1000 }, (_, i) => 1000 + i).join(' ') + ' @ a.ml:2:1\\n';
    const log = Buffer.concat([
      Buffer.from('ocaml-random trace 3, OCaml 5.3.0\\nbool = true @ a.ml:1:1\\n'),
      Buffer.alloc(20_000 * line.length, line),
    ]);
    try {
      traced(Random5, log, { places: true }).${call};
    } catch ({ name }) {
      console.log(JSON.stringify(name));
    }`,
    ['--max-old-space-size=160'],
  );
  expect(name).toBe('TraceMismatch');
});
