// Next.js's edge runtime, whose `process.getBuiltinModule` is there only to throw.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Random } from 'ocaml-random';
import { expect, onTestFinished, test } from 'vitest';
import { packedConsumer, TOOLS, tool } from '../../support/consumer.js';
import { needs } from '../../support/tools.js';

const DRAWS = `import { Random } from 'ocaml-random';
import { Random5 } from 'ocaml-random/compat';
import { randomBytes, randomInt } from 'ocaml-random/crypto';
const answer = () => Response.json({
  runtime: typeof EdgeRuntime,
  seeded: [Random.State.make(42).int(100), Random5.State.make(42).int(100)],
  later: Random.State.make(42).fillInt(new Uint8Array(50000), 100).at(-1),
  secrets: [randomBytes(16).length, randomInt(7, 7), Random.int(1)],
});`;

const FILES = {
  'next.config.js': `export default { turbopack: { root: ${JSON.stringify(TOOLS)} } };`,
  'app/dice/route.js': `${DRAWS}\nexport const runtime = 'edge';\nexport const GET = answer;`,
  'middleware.js': `${DRAWS}\nexport const config = { matcher: '/guarded' };\nexport default answer;`,
};

async function addressOf(server) {
  let printed = '';
  for await (const chunk of server.stdout.iterator({ destroyOnReturn: false })) {
    printed += chunk;
    if (printed.includes('Ready')) return printed.match(/http:\/\/127\.0\.0\.1:\d+/)[0];
  }
  throw new Error(`Next.js did not start: ${printed}`);
}

test('an edge route and middleware draw, seeded and not', async (context) => {
  const next = needs(context, 'Next.js', tool('next/dist/bin/next'));
  const { folder, remove } = packedConsumer();
  // Beside its node_modules, since Next.js cannot build through a link to itself.
  const cwd = mkdtempSync(join(TOOLS, 'next-project-'));
  onTestFinished(() => rmSync(cwd, { recursive: true, maxRetries: 5 }));
  cpSync(folder, cwd, { recursive: true });
  remove();
  for (const [name, text] of Object.entries(FILES)) {
    mkdirSync(dirname(join(cwd, name)), { recursive: true });
    writeFileSync(join(cwd, name), text);
  }
  const env = { ...process.env, NEXT_TELEMETRY_DISABLED: '1', NODE_ENV: 'production' };
  const build = spawnSync(process.execPath, [next, 'build'], { cwd, env, encoding: 'utf8' });
  expect(build.status, build.stdout + build.stderr).toBe(0);
  expect(build.stdout + build.stderr).not.toContain('ocaml-random/dist');

  const server = spawn(process.execPath, [next, 'start', '-H', '127.0.0.1', '-p', '0'], {
    cwd,
    env,
  });
  onTestFinished(() => server.kill('SIGKILL') && once(server, 'exit'));
  const address = await addressOf(server);
  for (const path of ['/dice', '/guarded']) {
    expect(await (await fetch(address + path)).json()).toEqual({
      runtime: 'string',
      seeded: [77, 64],
      later: Random.State.make(42).fillInt(new Uint8Array(50_000), 100).at(-1),
      secrets: [16, 7, 0],
    });
  }
});
