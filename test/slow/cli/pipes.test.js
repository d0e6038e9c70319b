// `ocaml-random bytes` with pipes, terminals and signals.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { setTimeout } from 'node:timers/promises';
import { expect, test, vi } from 'vitest';
import { Fortuna } from '../../../src/crypto/index.ts';
import { expectFailure, IN_SHELL, start } from '../../support/command.js';
import { hex, sha256 } from '../../support/generators.js';
import { output, scratchFolder } from '../../support/processes.js';
import { needs } from '../../support/tools.js';

const shell = (line) =>
  spawnSync('bash', ['-o', 'pipefail', '-c', line], {
    encoding: 'latin1',
    maxBuffer: 2 ** 26,
    timeout: 30_000,
  });
const expected = (count) => new Fortuna({ seed: Buffer.from('a') }).generate(count);

/** What a shell line shows on a terminal. util-linux's `script` provides one. */
function onTerminal(context, line) {
  needs(context, "util-linux's script", spawnSync('script', ['--version']).status === 0);
  return output('script', ['--quiet', '--command', line, '/dev/null']);
}

test.each([
  'bytes',
  'bytes --format hex',
  'draw bits -n 1_000_000_000_000',
  'password -n 1_000_000_000',
])('%s | head -c 1 exits with 0 and says nothing', (line) => {
  const { status, stdout, stderr } = shell(`${IN_SHELL} ${line} | head -c 1`);
  expect([status, stdout.length, stderr]).toEqual([0, 1, '']);
});

test('a slow pipe loses no bytes, and a long run ends with a summary', () => {
  const { stdout, stderr } = shell(
    `${IN_SHELL} bytes 1MB --seed a | (dd bs=1 count=777 2>/dev/null; sleep 1.2; cat)`,
  );
  expect(hex(sha256(Buffer.from(stdout, 'latin1')))).toBe(hex(sha256(expected(1e6))));
  expect(stderr).toMatch(/^ocaml-random: wrote 1000000 bytes .*\n$/);
});

test('a named pipe works with -o', () => {
  const pipe = join(scratchFolder(), 'pipe');
  const { stdout, status } = shell(
    `mkfifo "${pipe}"; (sleep 0.2; cat) < "${pipe}" & ${IN_SHELL} bytes 1MB -q --seed a -o "${pipe}" && wait`,
  );
  expect([status, hex(sha256(Buffer.from(stdout, 'latin1')))]).toEqual([
    0,
    hex(sha256(expected(1e6))),
  ]);
});

test('with -o, pipes on standard output and error stay blocking for other writers', (context) => {
  needs(context, '/proc', existsSync('/proc/self/fdinfo'));
  const pipe = join(scratchFolder(), 'pipe');
  const flags = 'grep flags /proc/$$/fdinfo/[12]';
  // The command is still writing, since only its first byte has been read.
  const during = `{ head -c 1 > /dev/null; ${flags}; } < "${pipe}"`;
  const { stdout } = shell(
    `mkfifo "${pipe}"; ${IN_SHELL} bytes --force -o "${pipe}" & ${during}; wait; ${flags}`,
  );
  const lines = stdout.match(/flags:.*/g);
  expect(lines).toHaveLength(4);
  expect(lines.slice(0, 2)).toEqual(lines.slice(2));
});

test('Ctrl-C stops a run whose reader has stalled, and reports exactly what was written', async () => {
  const { child, finished } = start('bytes --seed a');
  // The listener stays, which keeps Node from draining the pipe when the child exits.
  await new Promise((resolve) => child.stdout.on('readable', resolve));
  await setTimeout(200);
  child.kill('SIGINT');
  const { status, stderr } = await finished;
  const received = await buffer(child.stdout);
  expect(status).toBe('SIGINT');
  expect(stderr).toMatch(
    new RegExp(`^ocaml-random: interrupted; wrote ${received.length} bytes .*\\n$`),
  );
});

test('Ctrl-C stops a busy run to a file', async () => {
  const file = join(scratchFolder(), 'out');
  const { child, finished } = start('bytes 1GiB --generator hmac-drbg -o', file);
  await vi.waitFor(() => expect(statSync(file).size).toBeGreaterThan(0), { timeout: 20_000 });
  child.kill('SIGINT');
  expect(await finished).toEqual({
    status: 'SIGINT',
    stderr: expect.stringContaining(`wrote ${statSync(file).size} bytes`),
  });
});

test("Ctrl-C ends a shell's loop", async () => {
  const cwd = scratchFolder();
  const loop = `for d in a b c; do ${IN_SHELL} bytes 100M --generator hmac-drbg -o $d; done`;
  const child = spawn('bash', ['-c', loop], { cwd, detached: true, stdio: 'ignore' });
  await vi.waitFor(() => expect(statSync(join(cwd, 'a')).size).toBeGreaterThan(0), {
    timeout: 20_000,
  });
  // A terminal signals the whole group.
  process.kill(-child.pid, 'SIGINT');
  expect(await once(child, 'exit')).toEqual([null, 'SIGINT']);
  expect(readdirSync(cwd)).toEqual(['a']);
});

test.each(['>', '-o'])('an endless stream to a file by %s gets a warning', (way) => {
  const file = join(scratchFolder(), 'out');
  const { stderr } = shell(`trap '' XFSZ; ulimit -f 100; ${IN_SHELL} bytes ${way} "${file}"`);
  expect(stderr).toMatch(/^ocaml-random: warning: with no count, the file grows/);
});

test('on a terminal, the summary names the generator and the origin of the seed', (context) => {
  const summary = (flags) => onTerminal(context, `${IN_SHELL} bytes 1k --discard ${flags}`);
  expect(summary('')).toMatch(/\/s; fortuna, seeded from the system\r\n$/);
  expect(summary('--generator ChaCha20 --seed hunter2')).toMatch(
    /\/s; chacha20, seeded from --seed\r\n$/,
  );
  expect(summary('--seed-file package.json')).toContain('seeded from the file package.json');
});

test('a file that cannot grow is reported with the count written', () => {
  const file = join(scratchFolder(), 'out');
  expectFailure(
    shell(`trap '' XFSZ; ulimit -f 100; ${IN_SHELL} bytes 1M > "${file}"`),
    1,
    'after 102400 bytes',
  );
});

test('a terminal gets 64 bytes in hex', (context) => {
  expect(onTerminal(context, `${IN_SHELL} bytes --seed a`)).toBe(`${hex(expected(64))}\r\n`);
});

test('a terminal shows the progress of a long run, unless --quiet', (context) => {
  const slowly = (flag) =>
    onTerminal(context, `${IN_SHELL} bytes 1M ${flag} | (head -c 1; sleep 1.6; cat) > /dev/null`);
  expect(slowly('--seed a')).toMatch(
    /KiB of 1\.0 MiB, [\d.]+ KiB\/s, .+ s left[\s\S]*wrote 1048576 bytes/,
  );
  expect(slowly('--quiet')).toBe('');
});
