// Prints what branches.json would hold for another build, so that it can be held against an earlier release:
// node test/unit/pins/print-branches.js path/to/its/dist
import { resolve } from 'node:path';
import { pinOf, RUNS } from './branches.js';

const entries = ['index', 'crypto'].map((entry) => import(resolve(process.argv[2], `${entry}.js`)));
const api = Object.assign({}, ...(await Promise.all(entries)));
const pins = Object.entries(RUNS).map(([name, run]) => [name, pinOf(run(api))]);
console.log(JSON.stringify(Object.fromEntries(pins), null, 2));
