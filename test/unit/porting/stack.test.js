// The frames of a stack trace, as each runtime writes them. test/with-tools/platforms has live ones.
import { expect, test } from 'vitest';
import { framesOfStack, readable } from '../../../compat/porting/trace/stack.ts';

test.each([
  '/home/game (copy)/port.js:1:2',
  '/home/game (evaluation)/@scope/port.js:1:2',
  'my game/port.js:1:2',
  'C:\\Program Files (x86)\\game\\port.js:1:2',
  'file:///home/game%20(copy)/port.mjs:1:2',
])('%s is read whole from each form of line', (frame) => {
  const lines = [
    `    at ${frame}`,
    `    at async ${frame}`,
    `    at roll (${frame})`,
    `    at Object.roll [as d] (${frame})`,
    `roll@${frame}`,
    `@${frame}`,
  ];
  const others = ['Error', '    at Array.map (<anonymous>)', 'map@[native code]'];
  expect(framesOfStack([...others, ...lines].join('\n'))).toEqual(lines.map(() => frame));
});

test.each([
  ['file:///home/m%C3%A4ze%20(copy)/a.js:1:2', '/home', 'mäze (copy)/a.js:1:2'],
  ['file:///home/my%20game/a.js:1:2', '/home/my game', 'a.js:1:2'],
  ['/home/games/a%20b.js:1:2', '/home/game', '/home/games/a%20b.js:1:2'],
  ['file:///C:/My%20Games/a.js:1:2', 'C:\\My Games', 'a.js:1:2'],
  ['C:\\My Games\\a.js:1:2', 'C:\\My Games', 'a.js:1:2'],
  ['http://localhost/100%/a.js:1:2', undefined, 'http://localhost/100%/a.js:1:2'],
])('%s, run from %s, shows as %s', (frame, folder, shown) => {
  expect(readable(frame, folder)).toBe(shown);
});
