import { join } from 'node:path';
import { ROOT } from './processes.js';

/** The folder of what each release stored. */
export const STORED = join(ROOT, 'test/data/released');
