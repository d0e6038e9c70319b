import { existsSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import manifest from '../../../package.json' with { type: 'json' };
import { IN_SHELL } from '../../support/command.js';
import { inNewNode, output, ROOT, scratchFolder } from '../../support/processes.js';
import { blocksOf, gameFiles, readPage } from '../../support/samples.js';
import { runSample } from './run-sample.js';

const PAGES = [
  'README.md',
  'SECURITY.md',
  'CONTRIBUTING.md',
  'test/README.md',
  ...readdirSync(join(ROOT, 'docs'))
    .filter((file) => file.endsWith('.md'))
    .map((file) => `docs/${file}`),
];

const programsOf = (page, language) =>
  page === 'docs/games.md' && language === 'js'
    ? [gameFiles()['game.js']]
    : blocksOf(page, language);

const samples = (language) =>
  // That page's samples need other packages, so they run in test/with-tools/frameworks.
  PAGES.filter((page) => page !== 'docs/frameworks.md').flatMap((page) =>
    programsOf(page, language).map((code, i) => [page, i + 1, code]),
  );

test.each(samples('js'))('%s, sample %d, runs and gives what it shows', (_page, _number, code) => {
  expect(() => runSample(code)).not.toThrow();
});

test('a sample that shows a wrong value fails', () => {
  expect(() => runSample('1 + 1; // → 3\n')).toThrow('AssertionError');
});

test.each(samples('console'))('%s, commands %d, print what they show', (_page, _number, block) => {
  const cwd = scratchFolder();
  for (const [, line, shown] of block.matchAll(/^\$ ocaml-random (.*)\n((?:[^$].*\n)*)/gm)) {
    const printed = output('bash', ['-o', 'pipefail', '-c', `${IN_SHELL} ${line}`], { cwd });
    // A command shown without output prints nothing, or a secret that differs on each run.
    if (shown || !/^(password|string)/.test(line)) expect(printed).toBe(shown);
  }
});

test.each(PAGES)('the links of %s lead somewhere', (page) => {
  const anchorsOf = (target) =>
    Array.from(readPage(target).matchAll(/^#+ (.*)/gm), ([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const broken = [...readPage(page).matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)].filter(
    ([, path, anchor]) => {
      const target = path ? join(dirname(page), path) : page;
      return !existsSync(join(ROOT, target)) || (anchor && !anchorsOf(target).includes(anchor));
    },
  );
  expect(broken.map(([link]) => link)).toEqual([]);
});

test.each(Object.keys(manifest.exports).filter((path) => !path.endsWith('.json')))(
  'the API reference has every export of %s',
  (path) => {
    const entry = join('ocaml-random', path);
    const names = inNewNode(`
      const all = await import('${entry}');
      console.log(JSON.stringify([all, all.Random ?? {}, all.Random?.State ?? {}].flatMap(Object.keys)));`);
    const sections = readPage('docs/api.md').split(/^## /m);
    const text = sections.at(-1) + sections.find((section) => section.startsWith(`\`${entry}\``));
    expect(names.filter((name) => !new RegExp(`\`[^\`]*\\b${name}\\b`).test(text))).toEqual([]);
  },
);
