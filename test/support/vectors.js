import { readFileSync } from 'node:fs';

/** The vector file of each engine. */
export const ENGINE_FILES = {
  Random: 'fortuna-random',
  Random5: 'random5',
  Random5_0: 'random5_0',
  Random4: 'random4',
  Random3_12: 'random3_12',
  Random3: 'random3',
};

export const readCases = (file) =>
  readFileSync(new URL(`../data/vectors/${file}.jsonl`, import.meta.url), 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

export const stepCount = (cases) => cases.reduce((sum, { steps }) => sum + steps.length, 0);
