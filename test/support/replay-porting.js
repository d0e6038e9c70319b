// Runs the cases of porting.jsonl. It also runs on engines without Node.
import { fromHex, replay, toHex } from './replay.js';

const upTo = (length) => Array.from({ length }, (_, i) => i);

const narrowed = (text) => (Number.isSafeInteger(Number(text)) ? Number(text) : BigInt(text));

function baseDriver(calls, asNumbers) {
  return (name, texts) => {
    if (/^(permute|randomElement)/.test(name)) return String(calls[name](upTo(Number(texts[0]))));
    if (/^(char|ascii)$/.test(name)) return calls[name]().charCodeAt(0);
    const exact = texts.map(Number).every(Number.isSafeInteger);
    const numbers = /^(float|int32)/.test(name) || (asNumbers && exact);
    return calls[name](...texts.map(numbers ? Number : BigInt));
  };
}

function hashable(value, plain) {
  if (Array.isArray(value)) return value.map((item) => hashable(item, plain));
  if (value[0] === 'i') return (plain ? narrowed : BigInt)(value.slice(1));
  return plain ? decodeURIComponent(value.slice(1).replace(/../g, '%$&')) : fromHex(value);
}

/** For each kind of case, pairs of what we give and what OCaml gave. */
const KINDS = {
  base: ({ base }, module, testCase) =>
    [true, false].map((asNumbers) => {
      const driver = baseDriver(base(module.State.make(testCase.seed)), asNumbers);
      return [replay(driver, [testCase]).wrong.join('; '), ''];
    }),
  hash: ({ hashtblHash }, _, { value, answer }) =>
    [true, false].map((plain) => [hashtblHash(hashable(value, plain)), answer]),
  sort({ listSort }, module, { seed, length, answer, next }) {
    const r = module.State.make(seed);
    const order = listSort(upTo(length), (a, b) => Math.sign(a - b) * r.int(2) + r.int(3) - 1);
    return [
      [order.join(), answer],
      [r.bits(), next],
    ];
  },
  marshal({ fromMarshal, toMarshal }, module, { seed, drawn, plain, bytes, next }) {
    const state = module.State.make([seed]);
    for (let i = 0; i < drawn; i++) state.bits();
    const read = fromMarshal(module, fromHex(bytes));
    return [
      ...(plain ? [[toHex(toMarshal(state)), bytes]] : []),
      [read.toJSON(), state.toJSON()],
      [read.bits(), next],
    ];
  },
};

function compared(cases, pairsOf) {
  const wrong = cases.flatMap((testCase, index) =>
    pairsOf(testCase)
      .filter(([ours, theirs]) => ours !== theirs)
      .map(([ours, theirs]) => `case ${index + 1}, ${testCase.kind}: ${ours}, not ${theirs}`),
  );
  return { cases: cases.length, wrong };
}

/** Gives the count of `cases`, and a line for each wrong answer. */
export const replayPorting = (porting, forOCaml, cases) =>
  compared(cases, (testCase) => KINDS[testCase.kind](porting, forOCaml(testCase.ocaml), testCase));

/** The same as `KINDS`, for order-and-print.jsonl. */
const SURROUNDINGS = {
  table({ Hashtbl }, { size, steps }) {
    let table = new Hashtbl(size);
    return steps.flatMap(([name, ...args], i) => {
      // A copy keeps everything, so it may take over at any step.
      if (i % 50 === 49) table = table.copy();
      if (name === 'values') {
        return [
          [Array.from(table, ([, value]) => value).join(), args[0].join()],
          [table.length, args[0].length],
        ];
      }
      if (name !== 'findAll') return table[name](...args) ?? [];
      const [key, values] = args;
      return [
        [table.findAll(key).join(), values.join()],
        [table.find(key), values[0]],
        [table.mem(key), values.length > 0],
      ];
    });
  },
  sort({ arraySort }, { keys, answer, asked }) {
    let trail = 0;
    const order = arraySort(upTo(keys.length), (a, b) => {
      trail = (131 * trail + 97 * a + b + 1) % 1000003;
      return keys[a] - keys[b];
    });
    return [
      [order.join(), answer.join()],
      [trail, asked],
    ];
  },
  print: ({ formatFloat, stringOfFloat }, { value, format, answer, plain }) => [
    [formatFloat(format, Number(value)), answer],
    [stringOfFloat(Number(value)), plain],
  ],
};

/** As `replayPorting`, for the cases of order-and-print.jsonl. */
export const replaySurroundings = (porting, cases) =>
  compared(cases, (testCase) => SURROUNDINGS[testCase.kind](porting, testCase));
