import { expect, test } from 'vitest';
import { output } from '../../support/processes.js';
import { needs, onPath } from '../../support/tools.js';

test('on BullMQ and Redis, any workers give the result of one thread, also if one is killed', (context) => {
  needs(context, 'redis-server', onPath('redis-server'));
  const result = output(process.execPath, ['examples/monte-carlo/main.js', '1']).trim();
  expect(output('npm', ['run', '--silent', 'example:queue']).trim().split('\n')).toEqual([
    `On one thread: ${result}`,
    `Worker processes: 1, killed: 0: ${result}`,
    `Worker processes: 3, killed: 0: ${result}`,
    `Worker processes: 3, killed: 1: ${result}`,
  ]);
});
