// Type-checked in a project that has installed the package. It is never run.
import JSBI from 'jsbi';
import {
  choice,
  type Draws,
  type Items,
  type OwnStreams,
  type OwnWeightedTable,
  type OwnWeightedTree,
  Random,
  restore,
  type SplittableState,
  type State,
  sample,
  shuffle,
  skip,
  type WeightedItems,
  weightedTable,
  weightedTree,
} from 'ocaml-random';
import { forOCaml, Random4, Random5 } from 'ocaml-random/compat';
import {
  autoReseed,
  ChaCha20,
  defaultGenerator,
  drawsFrom,
  Fortuna,
  firebasePushId,
  fork,
  generateWithEntropy,
  getEntropy,
  HmacDrbg,
  randomBytes,
  randomInt,
  randomPassword,
  randomString,
  setDefaultGenerator,
} from 'ocaml-random/crypto';
import { int64, make } from 'ocaml-random/jsbi';
import { createRandomStream, loadSeedFile } from 'ocaml-random/node';
import {
  base,
  fromMarshal,
  type PlacePair,
  type Trace,
  toMarshal,
  traced,
} from 'ocaml-random/porting';

/** Compiles only if the value has exactly the type `Expected`, which rules out `any`. */
declare function is<Expected>(): <Actual extends Expected>(
  value: Actual,
  ...notAny: 0 extends 1 & Actual ? [never] : []
) => void;

is<number>()(Random.fullInt(5));
is<bigint>()(Random.fullInt(5n));
is<number>()(Random4.State.make([1, 2n]).intInRange(1, 6));
is<bigint>()(Random5.int64(5));
is<SplittableState>()(Random5.getState().copy().split());
is<SplittableState>()(forOCaml('5.3').split());
is<State>()(Random.State.make('text'));
is<Uint8Array>()(shuffle(Random4, Random.fillInt(new Uint8Array(2), 6)));
is<string[]>()(sample(Random, ['a'], 1));
is<Draws>()(drawsFrom(new ChaCha20()));
is<ChaCha20>()(fork(new ChaCha20()));
is<string>()(defaultGenerator().exportEntropy());
is<string>()(randomBytes(4, 'hex'));
is<Uint8Array>()(randomBytes(4));
is<bigint>()(randomInt(1n, 6n));
is<SplittableState>()(make(Random5, 1));
is<string>()(int64(Random4, int64(Random, 9)).toString(16));
is<boolean>()(createRandomStream().readable);

for (const bytes of [
  randomBytes(32),
  getEntropy(32),
  new ChaCha20().generate(32),
  fork(autoReseed(new ChaCha20(), 9)).generate(32),
  generateWithEntropy(new ChaCha20(), 32),
  Random.fillBytes(new Uint8Array(32)),
]) {
  crypto.subtle.importKey('raw', bytes, 'AES-GCM', false, ['encrypt']);
}

// jsbi's own types put its class one level deeper when Node resolves it from an ES module.
declare const big: typeof JSBI extends { default: infer Class } ? Class : typeof JSBI;
is<boolean>()(big.equal(int64(Random, big.BigInt(JSBI.toString())), big.BigInt(0)));

// @ts-expect-error: the classic engines have no split
Random4.split();
// @ts-expect-error: nor have their states
Random4.State.make(1).split();
// @ts-expect-error: the compat engines take no text
Random5.init('text');
// @ts-expect-error: both ends have one type
Random.intInRange(1, 6n);
// @ts-expect-error: an array of integers would cut
Random.fillFloat(new Int32Array(1));
// @ts-expect-error: a bigint is not a JSBI value
int64(Random, 5n);

is<string>()(choice(Random, 'abc'));
is<number[]>()(sample(Random, new Set([1, 2]), 1));
is<SplittableState>()(skip(Random.State.make(['world', 1, 0.5]), 5n));
is<bigint>()(base(Random5).intIncl(1n, 6n));
is<SplittableState>()(fromMarshal(Random5, toMarshal(Random5.getState())));
is<SplittableState>()(traced(Random5, '').split());
is<number>()(traced(Random4, '').finish().draws);
is<string>()(getEntropy(4, 'fingerprint'));
defaultGenerator().addEntropy('00', 'hex', 1);

// Any option may be `undefined`, also under exactOptionalPropertyTypes.
const [generator, seed, length, digit, encoding] = [
  undefined,
  undefined,
  undefined,
  undefined,
  undefined,
];
new Fortuna({ seed, now: undefined });
new HmacDrbg({ seed, hash: undefined });
new ChaCha20({ seed });
setDefaultGenerator(undefined, { feed: undefined });
is<Uint8Array>()(randomBytes(4, { encoding, generator }));
is<string>()(randomBytes(4, { encoding: 'hex', generator }));
is<string | Uint8Array>()(getEntropy(4, { encoding }));
randomInt(1, 6, { generator });
randomString({ length: 4, digits: digit, alphabet: undefined, generator });
randomPassword({
  length,
  digit,
  oneOf: undefined,
  minDigits: length,
  exclude: undefined,
  generator,
});
firebasePushId({ generator });
createRandomStream({ length, generator });
loadSeedFile('a', { generator });
traced(Random4, '', { places: undefined });

is<State>()(Random5.State.make(Uint32Array.of(1, 2)));
is<State>()(Random.State.make(BigUint64Array.of(1n)));

const loot = weightedTree(['coin'], [1]);
weightedTree(loot.toJSON()).copy().get(0) satisfies number;
is<string>()(weightedTable(loot.toJSON()).draw(Random));
is<OwnWeightedTree<string>>()(restore(loot, loot.copy()));
is<string>()(restore({ ...loot, name: 'loot' }, loot.copy()).name);
is<SplittableState>()(restore(Random.State.make(1), Random.getState()));
// @ts-expect-error: a tree goes back to a tree
restore(loot, Random.getState());
// @ts-expect-error: of the same items
restore(loot, weightedTree([1], [1]));
// @ts-expect-error: a list needs its weights
weightedTree(['coin']);

// A save may be `as const`, or frozen as by Immer.
const constant = { items: ['coin', 'gem'], weights: [9, 1] } as const;
is<'coin' | 'gem'>()(weightedTable(constant).draw(Random));
is<'coin' | 'gem'>()(weightedTree(constant).draw(Random));
declare const frozen: { readonly items: readonly { id: 1 }[]; readonly weights: readonly number[] };
is<{ id: 1 }>()(weightedTree(frozen).draw(Random));

// Functions that have gained overloads still serve as values.
declare function memo<A extends unknown[], R>(f: (...args: A) => R): (...args: A) => R;
const state = Random.State.make(1);
memo(weightedTable)(['a'], [1]).draw(state).toUpperCase();
memo(weightedTree)(['a'], [1]).copy().draw(state).toUpperCase();
memo(restore)(state, state).split();
is<string>()(memo(weightedTable<string>)(['a'], [1]).draw(state));
is<SplittableState>()(memo(restore<SplittableState>)(state, state));
is<OwnWeightedTree<string>>()(restore<OwnWeightedTree<string>>(loot, loot));
[loot.toJSON()].map(weightedTree);
const loggedTable = (<T extends string>(items: Items<T>, weights: Items<number>) =>
  weightedTable(items, weights)) as typeof weightedTable;
const loggedRestore = (<S extends State>(random: S, saved: State) =>
  restore(random, saved)) as typeof restore;
loggedRestore(state, state).split();
is<string>()(loggedTable(['a'], [1]).draw(state));
declare function wrappedTree<T>(saved: WeightedItems<T>): OwnWeightedTree<T>;
declare function wrappedTree<T>(items: Items<T>, weights: Items<number>): OwnWeightedTree<T>;
is<typeof weightedTree>()(wrappedTree);
is<typeof weightedTable>()(wrappedTree);
// The forms for wrappers take no direct call, which would lose its type.
is<string>()(weightedTable(['a'], JSON.parse('[1]')).draw(state));
is<SplittableState>()(restore(state, state));
// @ts-expect-error: a table cannot be restored
restore(weightedTable(constant), weightedTable(constant));

const trace = traced(Random4, '');
is<Promise<PlacePair[]>>()(Promise.resolve(3).then(trace.places));
const wrappedTrace: Trace = { ...trace, places: (options) => trace.places(options) };
// @ts-expect-error: the option is a boolean
wrappedTrace.places({ brief: 1 });

// A program's own objects of the released types need no member that came later.
const { draw, set, toJSON } = loot;
const ownTree: OwnWeightedTree<string> = { draw, set, toJSON, copy: () => ownTree };
is<OwnWeightedTable<string>>()({ draw, toJSON });
is<OwnStreams>()({ at: () => Random, toJSON: () => '' });
restore(loot, ownTree);
const game = { loot };
game.loot = ownTree;

is<SplittableState>()(Random.State.fromJSON(structuredClone(Random.getState())));
