import fc from 'fast-check';

// Seeded, so that a failure repeats.
fc.configureGlobal({ seed: 20261220, numRuns: 200 });

// A passing run is quiet. Tests that pass bad arguments on purpose get warnings, which those that care spy on.
const { warn } = console;
console.warn = (...args) => (`${args[0]}`.startsWith('ocaml-random: ') ? undefined : warn(...args));
