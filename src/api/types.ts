import type { Integer } from './integers.ts';

export type { Integer };

/**
 * A seed for any engine: an integer, or at most 2^20 in an array or any array-like but a `Uint8Array`. Each
 * is a safe integer or a bigint in [−2^62, 2^62).
 */
export type IntegerSeed = Integer | readonly Integer[] | ArrayLike<Integer>;

/**
 * A seed for `Random`. Beside an `IntegerSeed`, it can be a bigint in [−2^63, 2^64), a fraction, up to 16 MiB of
 * text or bytes, or an array that mixes numbers and text. The size of such an array must be below 2^20, where
 * a text counts 3 plus its length, a fraction 5, an integer of 2^63 or more 3, and any other integer 1.
 */
export type Seed = IntegerSeed | string | Uint8Array | readonly (Integer | string)[];

/** An array that `fillInt` can write to. */
export type NumberArray =
  | number[]
  | Int8Array
  | Uint8Array
  | Uint8ClampedArray
  | Int16Array
  | Uint16Array
  | Int32Array
  | Uint32Array
  | Float32Array
  | Float64Array;

/** An array that `fillFloat` can write to. */
export type FloatArray = number[] | Float64Array | Float32Array;

/**
 * The calls that give random values, on every module, state and stream. Use this type for a parameter that takes
 * any of those. Each call is uniform. A bad argument throws `InvalidArgument` and draws nothing. Without BigInt, a
 * call that gives a bigint throws an `Error`.
 */
export interface Draws {
  /** 30 random bits: an integer in [0, 2^30). */
  bits(): number;
  /**
   * An integer in [0, bound). Throws unless `bound` is an integer in [1, 2^30).
   *
   * @example
   * const r = Random.State.make(42);
   * r.int(100); // → 77
   */
  int(bound: number): number;
  /** An integer in [0, bound). Throws unless `bound` is an integer in [1, 2^53). */
  fullInt(bound: number): number;
  /** An integer in [0, bound). Throws unless `bound` is in [1, 2^62). */
  fullInt(bound: bigint): bigint;
  /**
   * An integer from `min` to `max`, both included. Throws unless both are safe integers and min ≤ max.
   *
   * @example
   * const r = Random.State.make(42);
   * r.intInRange(1, 6); // → 4
   */
  intInRange(min: number, max: number): number;
  /** An integer in [min, max]. Throws unless −2^62 ≤ min ≤ max < 2^62. */
  intInRange(min: bigint, max: bigint): bigint;
  /** An integer in [0, bound). Throws unless `bound` is an integer in [1, 2^31). */
  int32(bound: number): number;
  /** An integer in [min, max]. Throws unless both are integers and −2^31 ≤ min ≤ max < 2^31. */
  int32InRange(min: number, max: number): number;
  /** An integer in [0, bound). Throws unless `bound` is a bigint or safe integer in [1, 2^63). */
  int64(bound: Integer): bigint;
  /**
   * An integer in [min, max]. Throws unless each is a bigint or a safe integer and
   * −2^63 ≤ min ≤ max < 2^63.
   */
  int64InRange(min: Integer, max: Integer): bigint;
  /** The same as `int64`, as on 64-bit OCaml. */
  nativeint(bound: Integer): bigint;
  /** The same as `int64InRange`, as on 64-bit OCaml. */
  nativeintInRange(min: Integer, max: Integer): bigint;
  /**
   * A number between 0 and `bound`, which defaults to 1. It is `bound` times a fraction in (0, 1), or in [0, 1] on
   * `Random4` and the engines before it. Throws unless `bound` is a `number`.
   *
   * @example
   * const r = Random.State.make(42);
   * r.float(10); // → 9.525011533854356
   */
  float(bound?: number): number;
  /** `true` or `false`. */
  bool(): boolean;
  /** 32 random bits: an integer in [−2^31, 2^31). */
  bits32(): number;
  /** 64 random bits: an integer in [−2^63, 2^63). */
  bits64(): bigint;
  /** The same as `bits64`, as on 64-bit OCaml. */
  nativebits(): bigint;
  /**
   * Sets each item to `int(bound)`, in order, and gives `array`. Throws where `int` does, and if the
   * array's type cannot hold every result.
   */
  fillInt<A extends NumberArray>(array: A, bound: number): A;
  /**
   * Sets each item to `float(bound)`, in order, and gives `array`. A `Float32Array` gets the nearest
   * value that is closer to 0 than `bound`. Throws where `float` does, and for any other typed array.
   */
  fillFloat<A extends number[] | Float64Array>(array: A, bound?: number): A;
  /**
   * Writes `bits32` draws, little-endian, drops what is left of the last, and gives `bytes`. Throws
   * unless it is a `Uint8Array`.
   */
  fillBytes<A extends Uint8Array>(bytes: A): A;
}

/** `Draws` as this package returns them, where `fillFloat` also takes a `Float32Array`. */
export interface OwnDraws extends Draws {
  fillFloat<A extends FloatArray>(array: A, bound?: number): A;
}

/**
 * One sequence of random numbers. Drawing from it moves no other state. Two states are deep-equal exactly if they
 * have the same engine and would give the same numbers.
 */
export interface State extends OwnDraws {
  /**
   * A new state that gives the same numbers from here on.
   *
   * @example
   * const r = Random.State.make(42);
   * r.copy().int(100); // → r.int(100)
   */
  copy(): this;
  /** The state with one character per byte, as OCaml's `to_binary_string`. `State.ofBinaryString` loads it. */
  toBinaryString(): string;
  /** The state as text, which `State.fromJSON` loads. `JSON.stringify` calls this. */
  toJSON(): string;
}

/** A state of `Random`, `Random5` or `Random5_0`. */
export interface SplittableState extends State {
  /**
   * A new state that is independent of this one. This one moves on, so each call gives another.
   *
   * @example
   * const r = Random.State.make(42);
   * const [left, right] = [r.split(), r.split()];
   * left.bits() === right.bits(); // → false
   */
  split(): SplittableState;
}

/** What is left of a state after `structuredClone`, `postMessage` or IndexedDB. `State.fromJSON` loads it. */
export interface ClonedState {
  /** The name of its engine. */
  readonly stateOf: string;
  /** The state as text. */
  readonly future: string;
}

/** The draws with the state as their first argument: `State.int(state, 6)` is `state.int(6)`. */
export type DrawsOnState = {
  [Name in Exclude<keyof Draws, 'fullInt' | 'intInRange' | `fill${string}`>]: (
    state: State,
    ...args: Parameters<Draws[Name]>
  ) => ReturnType<Draws[Name]>;
};

/**
 * OCaml's `Random.State`: the ways to make a state, and its calls in OCaml's own spelling. Those
 * throw as the state's methods do, and `InvalidArgument` unless the state is this engine's.
 */
export interface StateModule<S extends State, SeedType> extends DrawsOnState {
  /** `state.fullInt(bound)`. */
  fullInt(state: S, bound: number): number;
  /** `state.fullInt(bound)`. */
  fullInt(state: S, bound: bigint): bigint;
  /** `state.intInRange(min, max)`. */
  intInRange(state: S, min: number, max: number): number;
  /** `state.intInRange(min, max)`. */
  intInRange(state: S, min: bigint, max: bigint): bigint;
  /** `state.fillInt(array, bound)`. */
  fillInt<A extends NumberArray>(state: S, array: A, bound: number): A;
  /** `state.fillFloat(array, bound)`. */
  fillFloat<A extends FloatArray>(state: S, array: A, bound?: number): A;
  /** `state.fillBytes(bytes)`. */
  fillBytes<A extends Uint8Array>(state: S, bytes: A): A;
  /** `state.copy()`. */
  copy(state: S): S;
  /** `state.toBinaryString()`. */
  toBinaryString(state: S): string;
  /**
   * A new state that gives the numbers of `seed`. Every engine takes an integer or an array of them, and `Random`
   * takes any `Seed`, such as text, bytes or `['level', 3]`. Throws `InvalidArgument` for any other seed.
   *
   * @example
   * Random.State.make(42).int(100); // → 77
   * Random.State.make(['level', 3]).int(100); // → 54
   */
  make(seed: SeedType): S;
  /** A state seeded by the system. Throws an `Error` if there is no system entropy. */
  makeSelfInit(): S;
  /**
   * The state that `toBinaryString` saved. Throws `InvalidArgument` unless `saved` has this engine's prefix and
   * length, and stands for a possible state. There is no checksum, so a changed byte can load and give other numbers.
   */
  ofBinaryString(saved: string | Uint8Array): S;
  /**
   * The state that `toJSON` saved. Upper case, surrounding white space and a byte-order mark are accepted. Throws
   * `InvalidArgument` unless the text has this engine's prefix and count of hex digits, and stands for a possible
   * state. There is no checksum, so a changed digit can load and give other numbers.
   *
   * It also loads a structured clone of a state, as IndexedDB and `postMessage` make, and copies a state itself.
   *
   * @example
   * const r = Random.State.make(42);
   * const saved = JSON.stringify({ r });
   * Random.State.fromJSON(JSON.parse(saved).r).int(100); // → r.int(100)
   */
  fromJSON(saved: string | ClonedState | State): S;
}

/** OCaml's `Random`: draws from a default state. Every function works detached from the module. */
export interface RandomModule<S extends State = State, SeedType = IntegerSeed> extends OwnDraws {
  /**
   * Restarts the default state from `seed`. Throws `InvalidArgument` for a bad seed.
   *
   * @example
   * Random.init(42);
   * Random.int(100); // → 77
   */
  init(seed: SeedType): void;
  /** The same as `init`. OCaml uses this name for an array. */
  fullInit(seed: SeedType): void;
  /** Seeds the default state from the system. Throws an `Error` if there is no system entropy. */
  selfInit(): void;
  /** A copy of the default state. */
  getState(): S;
  /** Copies `state` into the default state. Throws `InvalidArgument` unless it is this engine's. */
  setState(state: S): void;
  /** The ways to make and use a state of this engine. */
  readonly State: StateModule<S, SeedType>;
}

/** `Random`, `Random5` or `Random5_0`: a module that has `split`. */
export interface SplittableModule<SeedType = IntegerSeed>
  extends RandomModule<SplittableState, SeedType> {
  /** A new state that is independent of the default state. That one moves on, so each call gives another. */
  split(): SplittableState;
  /** The ways to make and use a state of this engine. */
  readonly State: StateModule<SplittableState, SeedType> & {
    /** `state.split()`. */
    split(state: SplittableState): SplittableState;
  };
}
