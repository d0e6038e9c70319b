// The specification's three methods for passwords, step by step. The calls that it defines elsewhere are the library's.
import { log as ln } from '../../src/exact-math/log.ts';
import { binomial, choice, sample, shuffle } from '../../src/index.ts';

const CLASSES = ['0123456789', 'abcdefghijklmnopqrstuvwxyz', 'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];

const sum = (values) => values.reduce((total, value) => total + value, 0);
const times = (length, make) => Array.from({ length }, make);
const countOf = (characters, password) => password.filter((one) => characters.includes(one)).length;

function rulesOf({ length = 20, digit, mixedCase, oneOf = '', exclude = '', ...counts }) {
  const allowed = (text) => [...new Set(text)].filter((one) => !exclude.includes(one));
  const leasts = [
    counts.minDigits || digit,
    counts.minLower || mixedCase,
    counts.minUpper || mixedCase,
    counts.minOneOf ?? oneOf !== '',
  ];
  const alphabet = allowed(CLASSES.join('') + oneOf);
  const requirements = [...CLASSES, oneOf]
    .map((text, i) => ({ characters: allowed(text), least: Number(leasts[i]), isClass: i < 3 }))
    .filter(({ least }) => least > 0);
  const keyOf = (one) => requirements.map(({ characters }) => characters.includes(one)).join();
  const groups = [...new Set(alphabet.map(keyOf))].map((key) =>
    alphabet.filter((one) => keyOf(one) === key),
  );
  const countsFor = (g, r) => requirements[r].characters.includes(groups[g][0]);
  return {
    length,
    alphabet,
    requirements,
    groups,
    countsFor,
    own: (values, r) => sum(values.filter((_, g) => countsFor(g, r))),
    weights: (factors, other = 1, kind = Number) =>
      groups.map((group, g) =>
        factors.reduce((w, f, r) => w * kind(countsFor(g, r) ? f : other), kind(group.length)),
      ),
  };
}

function plant({ length, alphabet, requirements }, random) {
  const rare = requirements
    .filter(({ isClass, characters }) => isClass && characters.length * length < alphabet.length)
    .map(({ characters }) => characters);
  const password = times(length, () => choice(random, alphabet));
  for (const [i, position] of sample(random, length, rare.length).entries()) {
    password[position] = choice(random, rare[i]);
  }
  return rare.every((one) => random.fullInt(countOf(one, password)) === 0) && password;
}

function tiltingFactors({ length, requirements, weights, own }) {
  const f = requirements.map(() => 1024);
  const isShort = ({ least }, r) =>
    length * own(weights(f, 1024), r) < (least - 0.5) * sum(weights(f, 1024));
  while (requirements.some(isShort)) {
    const r = requirements.findIndex(isShort);
    f[r] += Math.floor(f[r] / 256);
  }
  return f;
}

function tilter({ length, requirements, groups, weights, countsFor }, f, random) {
  let total = 0n;
  const sums = weights(f, 1024, BigInt).map((weight) => {
    total += weight;
    return total;
  });
  const bits = total.toString(2).length;
  const nextPoint = () => {
    let joined = 0n;
    for (let i = 0; i < bits / 24; i++)
      joined = joined * 2n ** 24n + BigInt(random.fullInt(2 ** 24));
    const point = BigInt.asUintN(bits, joined);
    return point < total ? point : nextPoint();
  };
  return () => {
    const password = [];
    while (password.length < length) {
      const point = nextPoint();
      const g = sums.findIndex((one) => one > point);
      const character = choice(random, groups[g]);
      for (const [r, { characters, least }] of requirements.entries()) {
        const isSurplus = countsFor(g, r) && countOf(characters, password) >= least;
        if (isSurplus && f[r] > 1024 && random.fullInt(f[r]) >= 1024) return false;
      }
      password.push(character);
    }
    return password;
  };
}

function countingFactors({ length, requirements, weights, own, countsFor }) {
  const factors = requirements.map(() => 1);
  for (let sweep = 1; sweep <= 2000; sweep++) {
    const changes = requirements.map(({ least }, r) => {
      const old = factors[r];
      const others = sum(weights(factors).filter((_, g) => !countsFor(g, r)));
      const odds = (least - 0.5) / (length - least + 0.5);
      factors[r] = Math.max(1, (old * odds * others) / own(weights(factors), r));
      return Math.abs(factors[r] / old - 1);
    });
    if (changes.every((change) => change <= 1e-4)) break;
  }
  return factors;
}

function count({ length, requirements, groups, weights, own }, factors, random) {
  let left = length;
  const sizes = weights(factors).map((w, g, all) => {
    const later = sum(all.slice(g + 1).reverse());
    const k = left && binomial(random, left, Math.min(w, later) / (w + later));
    const size = w <= later ? k : left - k;
    left -= size;
    return size;
  });
  const surpluses = requirements.map(({ least }, r) => own(sizes, r) - least);
  if (surpluses.some((surplus) => surplus < 0)) return false;
  if (ln(random.float()) > -sum(surpluses.map((one, r) => one * ln(factors[r])))) return false;
  return shuffle(
    random,
    groups.flatMap((group, g) => times(sizes[g], () => choice(random, group))),
  );
}

function candidatesOf(rules, draws) {
  let made = 0;
  const fullInt = (bound) => {
    made++;
    return draws.fullInt(bound);
  };
  const float = () => (fullInt(2 ** 26) + (fullInt(2 ** 26) + 0.5) / 2 ** 26) / 2 ** 26;
  const random = { fullInt, float };
  if (rules.requirements.every(({ least }) => least === 1)) return () => plant(rules, random);

  const [f, g] = [tiltingFactors(rules), countingFactors(rules)];
  const cost = (factors) =>
    rules.requirements.reduce(
      (rest, { least }, r) => rest - least * ln(factors[r]),
      rules.length * ln(sum(rules.weights(factors))),
    );
  const allowance = 5_000_000 + 16 * rules.length;
  const skipsTilting = cost(f.map((one) => one / 1024)) - cost(g) > ln(allowance);
  const tilt = tilter(rules, f, random);
  return () => (!skipsTilting && made < allowance ? tilt() : count(rules, g, random));
}

/** The password for `options` from `draws`, which is a new `drawsFrom`. */
export function modelPassword(options, draws) {
  const rules = rulesOf(options);
  const next = candidatesOf(rules, draws);
  for (;;) {
    const password = next();
    const meets = ({ characters, least }) => countOf(characters, password) >= least;
    if (password && rules.requirements.every(meets)) return password.join('');
  }
}
