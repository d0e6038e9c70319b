// Runs in a page or a worker, and posts its report.
import { useWebAssembly } from 'ocaml-random';
import { runAll } from './all.js';

let violations = 0;
addEventListener('securitypolicyviolation', () => violations++);

let kernels = 0;
WebAssembly.Instance = new Proxy(WebAssembly.Instance, {
  construct(Instance, args) {
    kernels++;
    return new Instance(...args);
  },
});

if (location.search === '?off') useWebAssembly(false);
const report = runAll();
// Violations are reported in a later task.
setTimeout(() => postMessage({ report, violations, kernels }), 300);
