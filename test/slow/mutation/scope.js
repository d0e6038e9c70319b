import { relative, sep } from 'node:path';

const ENGINES = [
  'properties/seeds',
  'properties/saved-states',
  'api/module',
  'api/state',
  'api/saved-forms',
  'skip',
];
const VERDICTS = ['properties/tolerances', 'porting/verdicts', 'porting/recorded-log'];
const within = (folder, ...names) => names.map((name) => `${folder}/${name}`);

/** Each folder or file that Stryker changes, with the suites that must notice. A file takes the first that holds it. */
export const SCOPE = {
  'src/hashes/': ['hashes/hashes'],
  'compat/md5.ts': ['hashes/hashes'],
  'src/fortuna/aes/words.ts': ['fortuna/words'],
  'src/fortuna/aes/': ['fortuna/aes'],
  'src/fortuna/core.ts': [...ENGINES, 'crypto/pools'],
  'src/fortuna/': [...ENGINES, 'api/refusals'],
  'src/api/seeds.ts': ['properties/seeds', 'api/refusals'],
  'compat/lxm/': [...ENGINES, 'compat/kernel', 'rules/edges'],
  'compat/classic/': [...ENGINES, 'rules/edges'],
  'src/skip/': ['skip'],
  'src/crypto/generators/pools.ts': ['crypto/pools'],
  'compat/porting/trace/calls.ts': VERDICTS,
  'compat/porting/trace/checker.ts': VERDICTS,
  'compat/porting/trace/draws.ts': VERDICTS,
  'compat/porting/trace/seedings.ts': VERDICTS,
  'src/rules/': ['rules/edges', 'properties/saved-states'],
  'src/streams/': ['streams', 'api/refusals'],
  'src/exact-math/': ['exact-math', 'pins/branches'],
  'src/distributions/': [
    'pins/branches',
    ...within('distributions', 'extremes', 'normal', 'ranges', 'samplers'),
  ],
  'src/sequences/': [
    'pins/branches',
    'distributions/samplers',
    'api/refusals',
    ...within('sequences', 'items', 'large-samples', 'limits', 'saved-weights', 'sequences'),
    ...within('sequences', 'weighted', 'weighted-short-cut', 'weighted-tree'),
    ...within('properties', 'arrays', 'copies'),
  ],
};

/** The suites for the source file at `path`, which lies in the working directory. */
export function suitesFor(path) {
  const file = relative('.', path).replaceAll(sep, '/');
  const part = Object.keys(SCOPE).find((start) => file.startsWith(start));
  if (!part) throw new Error(`${file} has no suites in test/slow/mutation/scope.js`);
  return SCOPE[part];
}
