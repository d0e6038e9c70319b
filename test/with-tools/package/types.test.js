// The types as a user's compiler and editor see them. consumer.ts, in package.test.js, has the signatures.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { beforeAll, expect, test } from 'vitest';
import { ENTRIES } from '../../../scripts/bundles.ts';
import { packedConsumer } from '../../support/consumer.js';
import { output, ROOT } from '../../support/processes.js';
import { hiddenTypesOf, reportOf } from './public-types.js';

let folder;

beforeAll(() => {
  const consumer = packedConsumer();
  ({ folder } = consumer);
  return consumer.remove;
});

const specifierOf = (entry) => (entry === 'index' ? 'ocaml-random' : `ocaml-random/${entry}`);

/** What an editor knows of a file with `code`, in a library that emits its declarations. */
function editorOn(code, name = 'library.mts') {
  const file = join(folder, name);
  writeFileSync(file, code);
  const options = {
    strict: true,
    declaration: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.NodeNext,
    types: ['node'],
    typeRoots: [join(ROOT, 'node_modules/@types')],
  };
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCompilationSettings: () => options,
    getScriptFileNames: () => [file],
    getScriptVersion: () => '1',
    getScriptSnapshot: (path) => ts.ScriptSnapshot.fromString(ts.sys.readFile(path) ?? ''),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
  });
  return {
    errors: service
      .getSemanticDiagnostics(file)
      .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, ' ')),
    declarations: service.getEmitOutput(file, true).outputFiles[0]?.text,
    struckOut: service
      .getSuggestionDiagnostics(file)
      .filter(({ reportsDeprecated }) => reportsDeprecated)
      .map(({ start }) => code.slice(start).match(/.*(?=;)/)[0]),
  };
}

// Even a new overload can break a user's build. Once you have checked a change against consumer.ts, renew the report:
//   npm run test:package -- types -t report -u
test('the public declarations are those of the report', async () => {
  const files = Object.keys(ENTRIES).map((entry) =>
    join(folder, `node_modules/ocaml-random/dist/${entry}.d.ts`),
  );
  await expect(reportOf(files)).toMatchFileSnapshot('declarations.txt');
});

test.for(Object.keys(ENTRIES))('%s exports every type that it uses', (entry) => {
  for (const extension of ['d.ts', 'd.cts']) {
    expect(
      hiddenTypesOf(join(folder, `node_modules/ocaml-random/dist/${entry}.${extension}`)),
    ).toEqual([]);
  }
});

test.for(Object.keys(ENTRIES))('a library can hand on every export of %s', (entry) => {
  const from = specifierOf(entry);
  const listing = `console.log(Object.keys(require('${from}')).join())`;
  const names = output(process.execPath, ['--input-type=commonjs', '--eval', listing], {
    cwd: folder,
  })
    .trim()
    .split(',');
  // Mapping a type makes the compiler write out its members, where it would otherwise say `typeof`.
  const code = `import * as all from '${from}';
    declare function membersOf<T>(value: T): T extends (...args: infer A) => infer R ? [A, R] : { [K in keyof T]: T[K] };
    ${names.map((name) => `export const ${name} = membersOf(all.${name});`).join('\n')}`;
  for (const file of ['library.mts', 'library.cts']) {
    expect(editorOn(code, file)).toMatchObject({
      errors: [],
      declarations: expect.stringContaining(names[0]),
    });
  }
});

test('a library can hand on a stream and State, and items of type any stay any', () => {
  const { errors, declarations } =
    editorOn(`import { choice, Random, sample, shuffled, streams, weightedSample } from 'ocaml-random';
    const [world, parsed] = [streams(Random), JSON.parse('[]')];
    export const at = (x: number) => world.at(x), { State } = Random;
    export const a = sample(Random, parsed, 3), b = shuffled(Random, parsed), c = weightedSample(Random, parsed, [], 1), d = choice(Random, parsed);
    export const e = sample(Random, 9, 3), f = sample(Random, ['x'], 1);`);
  expect(errors).toEqual([]);
  expect(declarations).toMatch(
    /a: any\[\], b: any\[\], c: any\[\], d: any;\s+.*e: number\[\], f: string\[\]/,
  );
});

test('changing what is readonly still compiles, and is struck out', () => {
  const doubtful = [
    'shuffle(Random, fixed)',
    "shuffle(Random, 'abc')",
    'arraySort(fixed, () => 0)',
    'permuteArray(fixed)',
  ];
  const fine = [
    'shuffle(Random, [...fixed])',
    'shuffle(Random, new Uint8Array(2))',
    'shuffle(Random, JSON.parse("[]"))',
    'arraySort([2, 1], (a, b) => a - b)',
    'permuteArray([1])',
  ];
  const code = `import { Random, shuffle } from 'ocaml-random';
    import { arraySort, base } from 'ocaml-random/porting';
    const fixed: readonly number[] = [1, 2], { permuteArray } = base(Random);
    ${[...doubtful, ...fine].join(';\n')};`;
  expect(editorOn(code)).toMatchObject({ errors: [], struckOut: doubtful });
});
