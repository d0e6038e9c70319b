import { printReport, runEngines } from './engines.js';

printReport(runEngines());
