// The part of the suite that needs no BigInt. It runs in a project that installed the package.
import JSBI from 'jsbi';
import * as main from 'ocaml-random';
import * as compat from 'ocaml-random/compat';
import * as jsbi from 'ocaml-random/jsbi';
import * as porting from 'ocaml-random/porting';
import { pinnedResults } from '../../../support/pins.js';
import { engineDriver, replay, viaBigInt, viaJsbi, viaNumbers } from '../../../support/replay.js';
import { replayPorting } from '../../../support/replay-porting.js';
import { ENGINE_CASES, PORTING_CASES } from './vectors.js';

const library = { ...main, ...compat };

/** Reads across a carry out of the counter's low 120 bits, which native ciphers could get wrong. */
function acrossCarry() {
  const saved = `fortuna1:${'11'.repeat(32)}00${'ff'.repeat(14)}fe0000`;
  return Array.from(main.Random.State.fromJSON(saved).fillBytes(new Uint8Array(64)));
}

export function runEngines() {
  const ways = [viaJsbi(jsbi, JSBI), viaNumbers(viaJsbi(jsbi, JSBI), ['fullInt', 'intInRange'])];
  if (typeof BigInt === 'function') ways.push(viaBigInt);

  const engines = {};
  for (const name of Object.keys(ENGINE_CASES)) {
    const drivers = ways.map((way) => engineDriver(library[name], main.shuffle, way));
    engines[name] = {
      replays: drivers.map((driver) => replay(driver, ENGINE_CASES[name])),
      pins: pinnedResults(main, library[name]),
    };
  }
  // Most cases of Base and of the hash have bigints.
  const cases = PORTING_CASES.filter(({ kind }) => ways.length > 2 || /sort|marshal/.test(kind));
  const ported = replayPorting(porting, compat.forOCaml, cases);
  return { engines, ported, acrossCarry: acrossCarry() };
}

/** Prints the closing line by which a run is judged. */
export function printReport(report) {
  const print = typeof console === 'object' ? console.log : globalThis.print;
  print(`REPORT ${JSON.stringify(report)}`);
}
