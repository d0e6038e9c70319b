import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './processes.js';

export const readPage = (page) => readFileSync(join(ROOT, page), 'utf8');

/** The number of the line of `text` on which `part` starts. */
export const lineOf = (text, part) => text.slice(0, text.indexOf(part)).split('\n').length;

/** The fenced blocks of `language` on a page. */
export const blocksOf = (page, language) =>
  Array.from(
    readPage(page).matchAll(new RegExp(`^\`\`\`${language}\\n([^]*?)^\`\`\`$`, 'gm')),
    ([, code]) => code,
  );

/** A sample in which each `expression; // → value` is an assertion that has to be reached. */
export function withAssertions(code) {
  const checked = code.replace(/^( *)(.*); \/\/ → (.*)$/gm, '$1;check($2, $3);');
  return `import { deepStrictEqual } from 'node:assert';
let checks = 0;
const check = (actual, expected) => deepStrictEqual(actual, expected, void checks++);
${checked}
deepStrictEqual(checks, ${code.split('// →').length - 1});`;
}
