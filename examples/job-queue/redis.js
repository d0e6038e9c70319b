import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** Starts a Redis that stores nothing, on a free loopback port. It ends with this process at the latest. */
export async function startRedis() {
  const connection = { host: '127.0.0.1', port: await freePort() };
  const flags = ['--bind', connection.host, '--port', connection.port, '--save', ''];
  const server = spawn('redis-server', flags, {
    cwd: tmpdir(),
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const stop = () => server.kill();
  process.once('exit', stop);
  await new Promise((resolve, reject) => {
    let printed = '';
    server.stdout.on('data', (text) => {
      printed += text;
      if (/ready to accept connections/i.test(printed)) resolve();
    });
    server.on('error', () => reject(new Error('This example needs redis-server on the PATH.')));
    server.on('exit', () => reject(new Error(`Redis did not start:\n${printed}`)));
  });
  return { connection, stop };
}
