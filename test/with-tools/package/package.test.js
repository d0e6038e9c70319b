// The package as a user receives it.
import { spawnSync } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join, posix, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';
import { beforeAll, expect, test } from 'vitest';
import { copyOfWorkTree, install, packedConsumer, tool } from '../../support/consumer.js';
import { output, ROOT, scratchFolder } from '../../support/processes.js';
import { blocksOf, readPage, withAssertions } from '../../support/samples.js';
import { needs } from '../../support/tools.js';

let consumer;

beforeAll(() => {
  consumer = packedConsumer();
  // A root of types with Node's alone, and outside node_modules, so that a test can also go without.
  mkdirSync(join(consumer.folder, 'types'));
  symlinkSync(join(ROOT, 'node_modules/@types/node'), join(consumer.folder, 'types/node'));
  return consumer.remove;
});

function expectWorking(cwd) {
  writeFileSync(join(cwd, 'readme.js'), withAssertions(blocksOf('README.md', 'js')[0]));
  output(process.execPath, ['readme.js'], { cwd });
  const required = "console.log(require('ocaml-random').Random.State.make(42).int(100) + '')";
  expect(output(process.execPath, ['--input-type=commonjs', '--eval', required], { cwd })).toBe(
    '77\n',
  );
  const words = 'draw int 100 --ocaml 4.14 --seed 42 -n 3'.split(' ');
  expect(output(join(cwd, 'node_modules/.bin/ocaml-random'), words, { cwd })).toBe('14\n55\n23\n');
}

test("from the tarball, the README's first sample and the command run", () => {
  expectWorking(consumer.folder);
});

test('from a git URL, and without JSBI, they run too', () => {
  const repository = copyOfWorkTree(scratchFolder());
  const identity = ['-c', 'user.name=test', '-c', 'user.email=test@example.invalid'];
  for (const words of [['init'], ['add', '.'], [...identity, 'commit', '-m', 'test']])
    output('git', words, { cwd: repository });

  const project = scratchFolder();
  install(project, `git+${pathToFileURL(repository)}`);
  expect(existsSync(join(project, 'node_modules/jsbi'))).toBe(false);
  expectWorking(project);
});

test('pnpm installs the tarball', (context) => {
  const pnpm = needs(context, 'pnpm', tool('.bin/pnpm'));
  const cwd = scratchFolder();
  writeFileSync(join(cwd, 'package.json'), '{ "private": true, "type": "module" }');
  output(pnpm, ['add', '--ignore-scripts', '--config.update-notifier=false', consumer.tarball], {
    cwd,
  });
  expectWorking(cwd);
});

test('a bundler that meets both import and require keeps one default state', () => {
  const contents = `import { Random } from 'ocaml-random';
    Random.init(42);
    console.log(require('ocaml-random').Random.int(100) + ' ' + Random.int(100));`;
  const stdin = { contents, resolveDir: consumer.folder };
  const [{ text }] = buildSync({ stdin, bundle: true, write: false }).outputFiles;
  expect(output(process.execPath, [], { input: text })).toBe('77 31\n');
});

/** The paths of the files and folders that the tarball installed. */
const shipped = () =>
  readdirSync(join(consumer.folder, 'node_modules/ocaml-random'), { recursive: true }).map((path) =>
    path.replaceAll(sep, '/'),
  );

test('every relative link of every shipped page leads to something shipped', () => {
  const paths = shipped();
  const links = paths
    .filter((path) => path.endsWith('.md'))
    .flatMap((page) =>
      Array.from(readPage(page).matchAll(/\]\((?!\w+:)([^)#]+)/g), ([, link]) => [
        page,
        posix.join(page, '..', link).replace(/\/$/, ''),
      ]),
    );
  expect(links).toContainEqual(['README.md', 'examples']);
  expect(links.filter(([, target]) => !paths.includes(target))).toEqual([]);
});

// dune builds whatever it finds in node_modules, and scanners take a nested manifest for dependencies.
test("the examples ship with nothing that a user's tools would act on", () => {
  const names = /^examples\/.*(\bdune(-\w+)?|package(-lock)?\.json|\.npmrc)$/;
  expect(shipped().filter((path) => names.test(path))).toEqual([]);
});

test('a shipped example runs where it is installed', () => {
  const demo = (folder) =>
    output(process.execPath, [join(folder, 'examples/saved-game.js')], { cwd: scratchFolder() });
  expect(demo(join(consumer.folder, 'node_modules/ocaml-random'))).toBe(demo(ROOT));
});

test('publint finds nothing', (context) => {
  const publint = needs(context, 'publint', tool('.bin/publint'));
  expect(output(publint, ['run', consumer.tarball, '--strict'])).toContain('All good');
});

test('the types are right under every module resolution', (context) => {
  const attw = needs(context, '@arethetypeswrong/cli', tool('.bin/attw'));
  expect(output(attw, [consumer.tarball, '--no-definitely-typed'])).toContain('No problems found');
});

const PORTABLE_ENTRIES = ['', '/compat', '/crypto', '/jsbi', '/porting'];
const COMPILERS = ['typescript50', 'typescript', 'typescript-latest'];

/** What `compiler` says of `file` in the consumer's folder, with `flags` beside the strict ones. */
function typeCheck(context, compiler, file, flags) {
  const tsc = needs(context, compiler, tool(`${compiler}/bin/tsc`));
  const words = '--strict --exactOptionalPropertyTypes --noEmit --target es2022'.split(' ');
  return output(tsc, [...words, ...flags, file], { cwd: consumer.folder });
}

// No `--types node`: a new project has none, and TypeScript 6 and later then load no @types by themselves.
test.for(
  COMPILERS.flatMap((compiler) => [
    [compiler, 'nodenext', 'nodenext', 'consumer.mts'],
    [compiler, 'nodenext', 'nodenext', 'consumer.cts'],
    [compiler, 'bundler', 'esnext', 'consumer.ts'],
  ]),
)(
  'a consumer passes %s under %s (module %s, %s)',
  ([compiler, resolution, module, file], context) => {
    cpSync(join(ROOT, 'test/with-tools/package/consumer.ts'), join(consumer.folder, file));
    const flags = ['--module', module, '--moduleResolution', resolution, '--typeRoots', 'types'];
    expect(typeCheck(context, compiler, file, flags)).toBe('');
  },
);

test.for(COMPILERS)("only the entry for Node needs Node's types, under %s", (compiler, context) => {
  const check = (entries, ...flags) => {
    const code = entries.map((entry, i) => `export * as entry${i} from 'ocaml-random${entry}';`);
    writeFileSync(join(consumer.folder, 'entries.mts'), code.join('\n'));
    return typeCheck(context, compiler, 'entries.mts', ['--module', 'nodenext', ...flags]);
  };
  expect(check(PORTABLE_ENTRIES)).toBe('');
  expect(check(['/node'], '--skipLibCheck')).toBe('');
});

test('Vite builds it for a browser with no warning, Node built-in or polyfill', (context) => {
  const vite = needs(context, 'Vite', tool('.bin/vite'));
  const cwd = consumer.folder;
  writeFileSync(join(cwd, 'index.html'), '<script type="module" src="./app.js"></script>');
  writeFileSync(
    join(cwd, 'app.js'),
    `${PORTABLE_ENTRIES.map((entry, i) => `import * as entry${i} from 'ocaml-random${entry}';`).join('\n')}
    globalThis.entries = [${PORTABLE_ENTRIES.map((_, i) => `entry${i}`)}];`,
  );
  const { status, stdout, stderr } = spawnSync(vite, ['build', '--logLevel', 'warn'], {
    cwd,
    encoding: 'utf8',
  });
  expect({ status, printed: stdout + stderr }).toEqual({ status: 0, printed: '' });

  const assets = readdirSync(join(cwd, 'dist/assets'));
  expect(assets).toHaveLength(1);
  const code = readFileSync(join(cwd, 'dist/assets', assets[0]), 'utf8');
  // The one mention is the look-up at run time, which gives nothing in a browser.
  expect(code.match(/.{20}node:\w+/g)).toEqual([
    expect.stringMatching(/getBuiltinModule\?\.\(.node:crypto$/),
  ]);
  expect(code).not.toMatch(/browser-external|\bBuffer\b|\brequire\(/);
});
