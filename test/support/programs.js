// Random programs of valid calls, for fast-check. A call is [name, ...bigint arguments].
import fc from 'fast-check';

/** Signed integers of `bits` bits, of every magnitude and crowded around the powers of two. */
export const integer = (bits) =>
  fc
    .tuple(
      fc.oneof(fc.integer({ min: 0, max: bits - 1 }), fc.constantFrom(30, 31, 32, 53, bits - 1)),
      fc.oneof(
        fc.constant(0n),
        fc.bigInt({ min: 0n, max: 2n ** 64n }).map((x) => x * 0x9e3779b97f4a7c15n),
      ),
      fc.bigInt({ min: -2n, max: 2n }),
      fc.boolean(),
    )
    .map(([exponent, noise, nudge, negative]) => {
      const size = 2n ** BigInt(exponent) - BigInt.asUintN(exponent, noise) + nudge;
      return BigInt.asIntN(bits, negative ? -size : size);
    });

const bounded = (name, bits) => integer(bits).map((n) => [name, (n < 0n ? -n - 1n : n) || 1n]);

const ranged = (name, bits) =>
  fc.tuple(integer(bits), integer(bits)).map(([a, b]) => (a <= b ? [name, a, b] : [name, b, a]));

export const boundedCall = fc.oneof(
  bounded('int', 31),
  bounded('fullInt', 63),
  bounded('int32', 32),
  bounded('int64', 64),
);

export const rangedCall = fc.oneof(
  ranged('intInRange', 31),
  ranged('intInRange', 32),
  ranged('intInRange', 55),
  ranged('intInRange', 63),
  ranged('int32InRange', 32),
  ranged('int64InRange', 64),
);

export const call = fc.oneof(
  boundedCall,
  rangedCall,
  fc.constantFrom(['bits'], ['bits32'], ['bits64'], ['bool'], ['float']),
);

export const seed = fc.array(integer(63), { maxLength: 4 });

/** Counts of draws, crowded around the ends of the sources' buffers and of Fortuna's requests. */
export const position = fc.oneof(
  fc.nat(70),
  fc.nat(6000),
  fc
    .tuple(
      fc.constantFrom(16, 32, 80, 160, 336, 672, 1360, 2720, 5456, 9552, 10912, 16384, 32768),
      fc.integer({ min: -9, max: 2 }),
    )
    .map(([edge, offset]) => edge + offset),
);

/** Runs a call on the library, with numbers in place of bigints where `numbers` and exactness allow. */
export function run(state, [name, ...args], numbers = false) {
  const narrow = name === 'int' || name.startsWith('int32');
  const exact = args.map(Number).every(Number.isSafeInteger);
  return state[name](...(narrow || (numbers && exact) ? args.map(Number) : args));
}

export function skip(state, count) {
  for (let i = 0; i < count; i++) state.bits();
  return state;
}
