/** An array or a typed array. */
export type List = { readonly length: number; [index: number]: unknown };

/**
 * An array, a typed array, a string (by code points), or any iterable of at most 2^24 items, such as a `Set`.
 */
export type Items<T> = ArrayLike<T> | Iterable<T>;

/** Items, and one weight for each: what the `toJSON` of a table or a tree gives. */
export interface WeightedItems<T> {
  items: T[];
  weights: number[];
}

/** `WeightedItems` that are only read, so they may be `as const` or frozen. */
export interface ReadonlyWeightedItems<T> {
  readonly items: readonly T[];
  readonly weights: readonly number[];
}

/** A list that may be changed in place: an array that is not `readonly`, or a typed array. */
export type WritableList = unknown[] | (List & ArrayBufferView);

/** The type of an item when the items are of type `any`, as from `JSON.parse`. */
// biome-ignore lint/suspicious/noExplicitAny: `unknown` would make the caller cast what was never typed.
export type Untyped = any;
