// The sample of docs/platforms.md does its job.
import { testJob } from './sample-jobs.js';

testJob('docs/platforms.md', 'useWebAssembly(', 'no WebAssembly is compiled after the call', {
  program: (code) => `${code}
    delete process.getBuiltinModule;
    let compiled = 0;
    WebAssembly.Module = function () { compiled++ };
    const { Random, streams } = await import('ocaml-random');
    const { Random5 } = await import('ocaml-random/compat');
    const { randomBytes } = await import('ocaml-random/crypto');
    for (const random of [Random, Random5, streams(Random).at(0)]) random.fillBytes(new Uint8Array(99_999));
    randomBytes(1);
    compiled; // → 0`,
  breaks: [['(false)', '(true)']],
});
