import type { Integer } from './integers.ts';

export type { Integer };

/**
 * A seed for any engine: an integer, or at most 2^20 in an array or any array-like but a `Uint8Array`. Each
 * is a safe integer or a bigint in [−2^62, 2^62).
 */
export type IntegerSeed = Integer | readonly Integer[] | ArrayLike<Integer>;

/**
 * A seed for `Random`, which also takes bigints in [−2^63, 2^64), text or bytes, up to 16 MiB, fractions,
 * and arrays that mix these with text. In those, a text counts as its length plus 3 items, a fraction as 5,
 * and an integer of 2^63 or more as 3.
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
 * The draws that every module and state offers. Each is uniform. A bad argument throws
 * `InvalidArgument` and draws nothing. Without BigInt, a call that gives a bigint throws an `Error`.
 */
export interface Draws {
  /** 30 random bits: an integer in [0, 2^30). */
  bits(): number;
  /** An integer in [0, bound). Throws unless `bound` is an integer in [1, 2^30). */
  int(bound: number): number;
  /** An integer in [0, bound). Throws unless `bound` is an integer in [1, 2^53). */
  fullInt(bound: number): number;
  /** An integer in [0, bound). Throws unless `bound` is in [1, 2^62). */
  fullInt(bound: bigint): bigint;
  /** An integer in [min, max]. Throws unless both are safe integers and min ≤ max. */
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
   * `bound`, which defaults to 1, times a fraction: in (0, 1), or in [0, 1] on the classic engines.
   * Throws unless `bound` is a `number`.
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

/** The draws of this package's own modules and states, whose `fillFloat` takes more. */
export interface OwnDraws extends Draws {
  fillFloat<A extends FloatArray>(array: A, bound?: number): A;
}

/**
 * One stream of numbers, independent of every other state. Two are deep-equal exactly if they have
 * the same engine and the same future.
 */
export interface State extends OwnDraws {
  /** A new state that gives the same numbers from here on. */
  copy(): this;
  /** The state with one character per byte, as OCaml's `to_binary_string`. */
  toBinaryString(): string;
  /** The state as plain text: the binary form's prefix, then the rest in hex. */
  toJSON(): string;
}

/** A state of `Random`, `Random5` or `Random5_0`. */
export interface SplittableState extends State {
  /** A new state, independent of this one, which moves on by four 64-bit draws. */
  split(): SplittableState;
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
  /** A state that gives the numbers of `seed`. Throws `InvalidArgument` for a bad seed. */
  make(seed: SeedType): S;
  /** A state seeded by the system. Throws an `Error` if there is no system entropy. */
  makeSelfInit(): S;
  /**
   * The state that `toBinaryString` saved. Throws `InvalidArgument` if it is damaged or from an
   * engine with another form.
   */
  ofBinaryString(saved: string | Uint8Array): S;
  /**
   * The state that `toJSON` saved, in either case and with any white space or byte-order mark around
   * it. Throws as `ofBinaryString` does.
   */
  fromJSON(saved: string): S;
}

/** OCaml's `Random`: draws from a default state. Every function works detached from the module. */
export interface RandomModule<S extends State = State, SeedType = IntegerSeed> extends OwnDraws {
  /** Restarts the default state from `seed`. Throws `InvalidArgument` for a bad seed. */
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
  /** A new state, independent of the default state, which moves on by four 64-bit draws. */
  split(): SplittableState;
  /** The ways to make and use a state of this engine. */
  readonly State: StateModule<SplittableState, SeedType> & {
    /** `state.split()`. */
    split(state: SplittableState): SplittableState;
  };
}
