// How the playground reads a seed and arguments.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CALLS } from '../../examples/playground/catalogue.ts';
import { itemsOf } from '../../examples/playground/literals.ts';
import { run } from '../../examples/playground/run.ts';

const runOf = (choices) =>
  run({ engine: 'Random', ocaml: '', seed: '42', call: 'shuffle', args: '[1]', ...choices });

test.for([
  ['["a, b", c]', ['a, b', 'c']],
  ["['a, b', 'c]', '[d']", ['a, b', 'c]', '[d']],
  ['[“a, b”, ‘c, d’]', ['a, b', 'c, d']],
  ['["7", 7, " x ", ""]', ['7', 7, ' x ', '']],
  ["[dragon's egg, witch's hat, 6\" nail]", ["dragon's egg", "witch's hat", '6" nail']],
  ['["say \\"hi\\"", "it\'s", "C:\\new"]', ['say "hi"', "it's", 'C:\\new']],
  [' [ a b ,-1.5e1, ] ,', ['a b', -15]],
])('the items %s are read as %j', ([args, items]) => {
  expect(runOf({ args }).args).toEqual([items]);
});

test('any list of texts is read back from its JSON', () => {
  fc.assert(
    fc.property(fc.array(fc.string(), { minLength: 1, maxLength: 4 }), (items) => {
      expect(itemsOf(JSON.stringify(items), false)).toEqual([items]);
    }),
  );
});

test.for([
  ['level one', 'level one'],
  ['"level one"', 'level one'],
  ["'level one'", 'level one'],
  [' “level one” ', 'level one'],
  ['"42"', '42'],
  ['"1, 2"', '1, 2'],
  ['""', ''],
  ['', ''],
  ['hello, world', 'hello, world'],
  ["the dragon's [2nd] lair", "the dragon's [2nd] lair"],
  ['2026-01-31', '2026-01-31'],
  ['42', 42],
  ['1, 2,', [1, 2]],
  ['"a, b", 3', ['a, b', 3]],
  ['"a", "b"', ['a', 'b']],
  ["['world', 3, 4]", ['world', 3, 4]],
  ['[a, b]', ['a', 'b']],
])('the seed %s is read as %j', ([text, seed]) => {
  expect(runOf({ seed: text }).seed).toEqual(seed);
});

test.for([
  ['["a, b]', 'A quote is not closed'],
  ['[a, b', 'A list is not closed'],
  ['[a,, b]', 'an empty item'],
  ['["a" "b"]', 'A comma must follow'],
  ['[a] b', 'A comma must follow'],
  ['[[a], [b]]', 'no list within a list'],
])('%s is refused in either field', ([text, message]) => {
  for (const field of ['seed', 'args']) {
    expect(() => runOf({ [field]: text })).toThrow(
      expect.objectContaining({ field, message: expect.stringContaining(message) }),
    );
  }
});

test("a number in quotes is no seed for OCaml's engines", () => {
  expect(() => runOf({ engine: 'Random5', seed: '"42"' })).toThrow('the seed must be integers');
});

test.for(CALLS)('each kind of bad arguments for $name says what to type', ({ name, example }) => {
  // Too many, unreadable, and refused by the library.
  for (const args of ['a, b, c', '[a', name === 'choice' ? '[]' : 'x']) {
    expect(() => runOf({ call: name, args })).toThrow(`\n${example || 'Leave this field empty.'}`);
  }
});
