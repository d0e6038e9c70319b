// A sample can give the value that it shows and still not do its job. These tests check the job.
import { expect, test } from 'vitest';
import { blocksOf, broken } from '../../support/samples.js';
import { runSample } from './run-sample.js';

/** `sample` with all but its imports in the function `sample`, which gives the variables `names`. */
export function asFunction(sample, names) {
  const [, imports, body] = /^(.*from '[^']+';\n)(.*)$/s.exec(sample);
  return `${imports}async function sample() {${body}return { ${names} };\n}\n`;
}

/**
 * Tests that the sample of `page` with `marker` in it passes the checks that `program` puts around it. Each of
 * `breaks`, a text and its replacement, spoils the sample's job, and must make those checks fail.
 */
export function testJob(page, marker, job, { program, breaks }) {
  test(`${page}: ${job}`, () => {
    const samples = blocksOf(page, 'js').filter((code) => code.includes(marker));
    expect(samples).toHaveLength(1);
    // The values that it shows are checked elsewhere, and would be written anew for a broken sample.
    const sample = samples[0].replace(/ \/\/ → .*/g, '');
    runSample(program(sample));
    for (const [text, replacement] of breaks) {
      const spoilt = program(broken(sample, text, replacement));
      expect(() => runSample(spoilt), `without ${text}`).toThrow('AssertionError');
    }
  });
}
