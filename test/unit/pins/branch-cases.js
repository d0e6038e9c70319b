// Arguments on both sides of each branch and threshold of each sampler, and on the threshold itself.
const { MAX_VALUE: MAX, MIN_VALUE: MIN } = Number;

/** `x`, its neighbours, and a tenth less and more. */
const around = (x) => [0.9, 1 - 2 ** -52, 1, 1 + 2 ** -52, 1.1].map((factor) => x * factor);
const each = (values, argumentsOf = (value) => [value]) => values.map(argumentsOf);
const upTo = (count) => Array.from({ length: count }, (_, i) => i);

const SHAPES = [1e-100, 1e-3, 0.3, ...around(1), 2.5, ...around(1e26), 1e100];

const WEIGHTS = [
  [1],
  [1, 1],
  [1, 1, 1, 1],
  [2, 1, 1],
  [0, 1, 0],
  [1, 0, 0],
  [0, 0, 1],
  [3, 0, 0.5, 1e-9, 2],
  [0.1, 0, 0.7, 0],
  [0.07, 0.11, 0.13, 0, 0],
  [MAX, MAX, 1, MAX / 3],
  [MIN, 2 * MIN, MIN],
  [MIN, 2 * MIN, MIN, 3 * MIN],
  [1e-300, 3e-300],
  [1e-290],
  ...each(around(1e-290 / 2), (w) => [w, w]),
  upTo(9).map((i) => 1 / (i + 1)),
];
const withItems = (weights) => [upTo(weights.length), weights];

const TRUNCATED = [
  // The mean at an end, just inside it, and just outside.
  ...[0, MIN, -MIN, 0.1, -0.1].flatMap((end) => [
    [end, Infinity],
    [-Infinity, end],
    [end, 0.5],
    [-0.5, end],
    [end, 2],
    [-2, end],
  ]),
  // Around the mean, a width of 2.5.
  ...each(around(1.25), (half) => [-half, half]),
  ...each(around(5), (max) => [0, max, 1, 2]),
  // In a tail, where the rate times the width is 1. The rate is 1 from 0, and 2 from 1.5.
  ...each(around(1), (max) => [0, max]),
  ...each(around(0.5), (width) => [1.5, 1.5 + width]),
  // Far out, where the rate is the distance itself.
  ...each([1e4, 1e7, ...around(1e9), 1e200], (distance) => [0, Infinity, -distance]),
  [-Infinity, Infinity],
  [-Infinity, Infinity, 3, 0.5],
  [3, 3.1],
  [-40, -39, 2, 3],
  [7, 7],
  [7, 7, 7, 0],
  [0, 9, 0, 0],
  [0, 9, 9, 0],
  [0, 9, 4, 0],
  [-0, 0],
  [-MIN, -0],
  [-1e-320, 0, 1e-320, 1e-320],
  // Differences and products that overflow.
  [-MAX, MAX, 0, MAX],
  [-MAX, MAX, 1e307, MAX],
  [-MAX, MAX, 0, MAX / 2],
  [-MAX, Infinity, -MAX, MAX],
  [-Infinity, Infinity, -MAX, MAX],
  [MAX / 2, MAX, -MAX, MAX],
  [-MAX / 2, MAX, -MAX, MAX],
  [MAX, Infinity],
  [-Infinity, -MAX],
  [1, 2, 0, MIN],
];

/** The arguments after `r`. */
export const SAMPLERS = {
  floatInRange: [
    [0, 1],
    [-2.5, 7],
    [3, 3],
    [1, 1 + 2 ** -52],
    [-MAX, MAX],
    [-MAX, MAX / 2],
    [-MAX / 2, MAX / 2],
    [0, MIN],
    [MIN, 7 * MIN],
  ],
  chance: each([0, 2 ** -53, 0.25, 0.5, 1 - 2 ** -53, 1]),
  normal: [[], [1.5, 0.7], [3, 0], [-MAX / 2, MAX / 17]],
  logNormal: [[], [1, 0], [-700, 20], [690, 9]],
  exponential: [[], ...each([1e-306, 0.3, MAX])],
  geometric: each([1e-306, 1e-12, ...around(0.25), 0.7, 1]),
  gamma: [
    ...each(SHAPES),
    ...[0.5, ...around(1), 1e300].flatMap((scale) =>
      each([1e-3, 1 / 1030, 0.9, 1, 2], (shape) => [shape, scale]),
    ),
    ...each([2, 1e300], (scale) => [Math.LN2 / 714, scale]),
    ...each([715, 720, 730], (depth) => [Math.LN2 / depth, 1]),
  ],
  beta: [
    ...SHAPES.flatMap((shape) => [
      [shape, 3],
      [3, shape],
      [shape, shape],
    ]),
    [1e-3, 1e-3],
    [1e-3, 1e30],
    [Math.LN2 / 710, 1],
    [1 / 710, 0.9],
  ],
  poisson: each([0, MIN, 0.1, 4, ...around(10), 15, 16, 33.3, 1e6, 1e15]),
  binomial: [
    [0, 0.3],
    [-0, 0.7],
    [1, 0.5],
    [9, 0],
    [9, 1],
    ...each(around(0.5), (p) => [7, p]),
    ...each(around(0.5), (p) => [20, p]),
    ...each(around(0.25), (p) => [40, p]),
    [50, 0.8],
    [1000, 0.3],
    [1e15, 0.6],
    [1e12, 1e-12],
  ],
  truncatedNormal: TRUNCATED,
  multinomial: WEIGHTS.flatMap((weights) => each([0, 1, 9, 1e15], (n) => [n, weights])),
  dirichlet: each([[1], [1, 1], [0.5, 2, 1e6], [1e-3, 2e-3], [1e-100, 3e-100], [1e100, 1e100, 1]]),
  onSphere: each([1, 2, 3, 17]),
  uuid: [[]],
  choice: each([[7], upTo(2), upTo(100), new Set(upTo(5)), { length: 2, 0: 5, 1: 6 }, 'a🎲']),
  shuffled: each([[], [7], upTo(2), upTo(3), upTo(40), new Set(), { length: 0 }, '']),
  // A sample of a sixteenth or more goes another way.
  sample: [
    [0, 0],
    [[], 0],
    [1, 1],
    ...each([0, 1, 2, 3, 32], (count) => [32, count]),
    [200, 12],
    [upTo(200), 13],
    [2 ** 30, 2],
    [2 ** 53 - 1, 2],
  ],
  weighted: WEIGHTS.map(withItems),
  weightedSample: [
    [[], [], 0],
    ...WEIGHTS.flatMap((weights) =>
      each([0, 1, weights.filter(Boolean).length], (count) => [...withItems(weights), count]),
    ),
  ],
};

/** Cases that are searched for turns, each pinned to the last bit: where a try starts to pass, and where the result steps. */
export const TURNS = {
  gamma: [[1], [2.5], [1.1e26]],
  geometric: [[0.25]],
  poisson: each([4, 10, 15, 20]),
  binomial: [
    [9, 0.25],
    [20, 0.5],
    [1000, 0.3],
  ],
  truncatedNormal: [
    [-1, 2],
    [-1, 1],
    [0, 0.5],
    [0, 2],
    [1.5, 4],
  ],
};

/** The arguments of `weightedTable` and `weightedTree`. */
export const TABLES = [...WEIGHTS, ...upTo(40).map((i) => [0.01 * (i + 1), 0, 0.7, 0])].map(
  withItems,
);

/** The one argument. */
export const FUNCTIONS = {
  portableLog: [
    -1,
    -0,
    0,
    MIN,
    1e-310,
    ...[
      2 ** -30,
      2 ** -29,
      0.5,
      Math.SQRT1_2 / 2,
      Math.SQRT1_2,
      1,
      2 * Math.SQRT1_2,
      4 * Math.SQRT1_2,
      2 ** 32,
      2 ** 64,
    ].flatMap(around),
    1e300,
    MAX,
    Infinity,
    NaN,
  ],
  portableExp: [
    0,
    Math.LN2 / 2,
    29.5 * Math.LN2,
    30.5 * Math.LN2,
    31 * Math.LN2,
    709.78,
    745,
    800,
    1500,
    1e300,
    Infinity,
  ]
    .flatMap(around)
    .flatMap((x) => [x, -x])
    .concat(NaN),
};

const DIGITS = '0123456789';
const CJK = String.fromCodePoint(...upTo(600).map((i) => 0x4e00 + i));

/** The options of `randomPassword`, by the method that they reach. */
export const PASSWORDS = {
  planting: [
    {},
    { length: 0 },
    { length: 1, digit: true },
    ...each([5, 6, 7], (length) => ({ length, digit: true, exclude: 'ab' })),
    { length: 3, digit: true, mixedCase: true, oneOf: '7' },
    { length: 4, digit: true, mixedCase: true, oneOf: CJK },
    { length: 9, oneOf: '!', minOneOf: 0, minLower: 1 },
  ],
  tilting: [
    { length: 2, minDigits: 2 },
    { length: 9, minDigits: 2, minUpper: 1 },
    { length: 9, minDigits: 2, exclude: 'ab' },
    { length: 40, minLower: 2 },
    { length: 12, minDigits: 5, oneOf: '!7', minOneOf: 3 },
    { length: 64, minDigits: 64 },
    { length: 8, minDigits: 2, minLower: 2, minUpper: 2, oneOf: '!', minOneOf: 2 },
  ],
  // Tilting gives up in the first, and is not tried in the second.
  handover: each([19, 20], (length) => ({
    length,
    minDigits: 10,
    oneOf: DIGITS,
    minOneOf: length,
  })),
  counting: [
    { length: 32, minDigits: 16, oneOf: DIGITS, minOneOf: 32 },
    { length: 64, minDigits: 40, oneOf: DIGITS, minOneOf: 60 },
    { length: 80, minDigits: 63, oneOf: DIGITS, minOneOf: 64 },
    { length: 64, minDigits: 30, minLower: 8, oneOf: `${DIGITS}q`, minOneOf: 60 },
    { length: 100, minDigits: 30, minUpper: 2, oneOf: '01234!', minOneOf: 64 },
  ],
};
