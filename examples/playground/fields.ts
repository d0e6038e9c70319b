// The seed and the arguments, from the text of their fields. Each throws an `Error` if the text cannot be read.
import type { OfferedCall } from './catalogue.ts';
import { asInteger, asNumber, asTyped, isPlainText, itemsOf, type Literal } from './literals.ts';

/** The most characters in a field. More would stall the page, which shows them in the code and the URL. */
export const LONGEST_FIELD = 1000;

/** A number, a text or a list, whose brackets may be left out. */
export function seedOf(text: string): Literal {
  const items = isPlainText(text) ? [text] : itemsOf(text, asInteger);
  return items.length === 1 ? items[0] : items;
}

/** The arguments that `text` gives to `call`, however many they are. */
export function argumentsOf(call: OfferedCall, text: string): Literal[] {
  const args = itemsOf(text, call.ocaml && call.name !== 'float' ? asInteger : asNumber);
  // Items are shown again as they are drawn, so they must stay as they were typed.
  if (call.parameters[0] === 'items' && Array.isArray(args[0])) [args[0]] = itemsOf(text, asTyped);
  // The ends of a range must be of one type.
  const wide = args.some((arg) => typeof arg === 'bigint');
  return args.map((arg) => (wide && Number.isInteger(arg) ? BigInt(arg as number) : arg));
}
