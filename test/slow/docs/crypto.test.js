// Each sample of docs/crypto.md does its job.
import { expect, test } from 'vitest';
import { randomBytes } from '../../../src/crypto/index.ts';
import { generatorOf } from '../../support/generators.js';
import { readPage } from '../../support/samples.js';
import { asFunction, testJob } from './sample-jobs.js';

const PAGE = 'docs/crypto.md';

testJob(PAGE, 'randomPassword(', 'each secret has its form, and is new each time', {
  program: (
    code,
  ) => `${asFunction(code, 'key, token, roll, huge, pin, icons, password, shorter, id')}
    const runs = await Promise.all(Array.from({ length: 300 }, sample));
    const all = (name, form) => runs.every((run) => form.test(run[name]));
    const kinds = (name) => new Set(runs.map((run) => String(run[name]))).size;
    ['key', 'token', 'huge', 'password', 'shorter', 'id'].map(kinds); // → Array(6).fill(300)
    [runs[0].key.length, kinds('roll')]; // → [32, 6]
    all('token', /^[\\w-]{43}$/) && all('roll', /^[1-6]$/) && all('pin', /^\\d{6}$/); // → true
    all('icons', /^[🎲🃏🎯]{4}$/u) && all('shorter', /^(?=(.*\\d){2})(?=(.*[A-Z]){2}).{12}$/); // → true
    all('password', /^(?=.*\\d)(?=.*[a-z])(?=.*[A-Z])(?=.*[!?#])[^0O1l]{20}$/); // → true
    runs.map(({ id }) => id).sort(); // → runs.map(({ id }) => id)`,
  breaks: [
    ['digit: true,', ''],
    [", exclude: '0O1l'", ''],
    ['minDigits: 2,', ''],
  ],
});

test(`${PAGE}: the table of encodings shows what they give`, () => {
  const generator = generatorOf(() => Uint8Array.of(0xfb, 0xff, 0x41));
  const table = /^\| Encoding .*?\n\n/ms.exec(readPage(PAGE))[0];
  const rows = table.trim().split('\n').slice(2);
  expect(rows).toHaveLength(8);
  for (const row of rows) {
    const [names, texts] = row
      .split('|', 3)
      .slice(1)
      .map((cell) => cell.match(/[^`, ]+/g));
    expect(names.map((encoding) => randomBytes(3, { encoding, generator }))).toEqual(texts);
  }
});

testJob(PAGE, 'generatorFrom', 'the text is the seed, and missing or blank text is refused', {
  program: (code) => `${code}
    const outcome = (text) => { try { return generatorFrom(text).generate(8) } catch (error) { return error.name } };
    outcome('+/9B'); // → new Fortuna({ seed: Uint8Array.of(0xfb, 0xff, 0x41) }).generate(8)
    [undefined, '', ' \\n'].map(outcome); // → Array(3).fill('InvalidArgument')`,
  breaks: [["text, 'base64'", "Buffer.from(text ?? '', 'base64')"]],
});

testJob(PAGE, 'drawsFrom(', 'the words and the hand differ from run to run', {
  program: (code) => `${asFunction(code, 'words, hand')}
    const runs = await Promise.all(Array.from({ length: 200 }, sample));
    ['words', 'hand'].map((name) => new Set(runs.map((run) => run[name].join())).size); // → [200, 6]`,
  breaks: [['getEntropy(32)', 'new Uint8Array(32)']],
});

testJob(PAGE, 'const system', "a user's generator fills all of a view, and nothing around it", {
  program: (code) => `${code}
    [0, 65_536, 99_968].every((at) => noise.subarray(at, at + 32).some(Boolean)); // → true
    const words = new Uint32Array(12);
    system.generateInto(words.subarray(4, 8));
    [0, 4, 8].map((at) => words.subarray(at, at + 4).some(Boolean)); // → [false, true, false]`,
  breaks: [
    ['at < bytes.length', 'at < 1'],
    ['view.byteOffset', '0'],
  ],
});

testJob(PAGE, 'addEntropySource(', 'the source feeds the default generator until it is removed', {
  program: (code) => `${code}
    const { defaultGenerator } = await import('ocaml-random/crypto');
    const sources = [];
    defaultGenerator().addEntropy = (_, source) => sources.push(source);
    function eventsAt(time) {
      Date.now = () => time;
      defaultGenerator().generate(1);
      return sources.splice(0).filter((source) => source > 0).length;
    }
    eventsAt(0); // → 1
    removeSource();
    eventsAt(2000); // → 0`,
  breaks: [
    ['new TextEncoder().encode', ''],
    ['(readTimer);', '(readTimer); removeSource();'],
  ],
});

testJob(PAGE, 'withFixedSecrets', 'secrets repeat within a test, and not after one that fails', {
  program: (code) => `${code}
    const later = async () => [await null, token(), token()];
    const fixed = await withFixedSecrets(later);
    await withFixedSecrets(later); // → fixed
    await withFixedSecrets(() => Promise.reject()).catch(() => {});
    fixed.includes(token()); // → false`,
  breaks: [
    ['await test()', 'test()'],
    ['setDefaultGenerator(undefined);', ''],
  ],
});

testJob(PAGE, 'autoReseed(', 'the system reseeds where it says, and next goes on', {
  program: (code) => `let reads = 0;
    const read = crypto.getRandomValues.bind(crypto);
    crypto.getRandomValues = (bytes) => (reads++, read(bytes));
    ${code}
    reads; // → 3
    generator.generate(16); // → first
    generator.generate(8); // → next.generate(8)
    lasting.generate(2 ** 20);
    reads; // → 3
    lasting.generate(1);
    reads; // → 4`,
  breaks: [
    ['fork(generator)', 'generator.copy()'],
    ['2 ** 20', '0'],
  ],
});

testJob(PAGE, 'loadSeedFile(', 'the seed file is made at the start, and written again at exit', {
  program: (code) => `import fs from 'node:fs';
    ${code}
    const seed = () => fs.existsSync(path) && fs.readFileSync(path, 'utf8');
    const first = seed();
    process.listeners('exit').at(-1)();
    [first.length, seed().length, seed() === first]; // → [57, 57, false]`,
  breaks: [
    ['loadSeedFile(path);', ''],
    ['saveSeedFile(path)', '0'],
  ],
});

testJob(PAGE, 'createRandomStream(', 'the stream writes a megabyte of noise', {
  program: (code) => `import fs from 'node:fs';
    ${code}
    const noise = fs.readFileSync('noise.bin');
    [noise.length, new Set(noise).size]; // → [1_000_000, 256]`,
  breaks: [['1_000_000', '1000']],
});
