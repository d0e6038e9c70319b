import { runAll } from './all.js';
import { printReport } from './engines.js';

printReport(runAll());
