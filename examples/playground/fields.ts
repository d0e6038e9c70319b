// The seed and the arguments, from the text of their fields. What the library can refuse is left for it to refuse.
import type { Engine, OfferedCall } from './catalogue.ts';
import { isPlainText, itemsOf, type Literal } from './literals.ts';

/** So many samples of a larger size would stall the page. */
const LARGEST_SAMPLE = 100;

/** A number, a text or a list, whose brackets may be left out. Throws an `Error` if `engine` takes no such seed. */
export function seedOf(text: string, { releases }: Engine): Literal {
  const items = isPlainText(text) ? [text] : itemsOf(text, true);
  const seed = items.length === 1 ? items[0] : items;
  if (
    releases &&
    ![seed].flat().every((item) => typeof item === 'bigint' || Number.isInteger(item))
  ) {
    throw new Error(
      "On OCaml's engines the seed must be integers, such as 42 or 1, 2, 3. For text, pick the engine Random.",
    );
  }
  return seed;
}

/** What to type for `call`, to follow each error in its arguments. */
export function adviceFor({ parameters, example }: OfferedCall): string {
  if (parameters.length === 0) return 'Leave this field empty.';
  const how = parameters.includes('items') ? 'Put a list in brackets,' : 'Type it';
  return `${how} like this:\n${example}`;
}

/** The arguments of `call`. Throws an `Error` if they cannot be read, are too many, or ask for too large a sample. */
export function argumentsOf(call: OfferedCall, text: string): Literal[] {
  const items = itemsOf(text, call.ocaml !== undefined && call.name !== 'float');
  if (items.length > call.parameters.length) {
    const count = ['no arguments', 'one argument', 'two arguments'][call.parameters.length];
    throw new Error(`${call.name} takes ${count}, but got ${items.length}.`);
  }
  if (call.name === 'sample' && Number(items[1]) > LARGEST_SAMPLE) {
    throw new Error(`This page takes samples of at most ${LARGEST_SAMPLE}.`);
  }
  // The ends of a range must be of one type.
  const wide = items.some((item) => typeof item === 'bigint');
  return items.map((item) => (wide && Number.isInteger(item) ? BigInt(item as number) : item));
}
