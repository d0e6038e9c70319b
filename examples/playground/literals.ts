// Reads the seed and the arguments as they are typed.

/** A seed or an argument. */
export type Literal = number | bigint | string | Literal[];

/** A comma that is not within brackets. */
const SEPARATOR = /,(?![^[]*\])/;

function literalOf(text: string, exactly: boolean): Literal {
  const [, list] = /^\[([^[\]]*)\]$/.exec(text) ?? [];
  if (list !== undefined) return itemsOf(list, exactly);
  if (!/^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text))
    return text.replace(/^(['"])(.*)\1$/, '$2');
  const isLong = /^-?\d+$/.test(text) && !Number.isSafeInteger(Number(text));
  return exactly && isLong ? BigInt(text) : Number(text);
}

/** The items of `text`: lists in brackets, numbers, and else text. If `exactly`, a long integer is a bigint. */
export function itemsOf(text: string, exactly: boolean): Literal[] {
  if (text.trim() === '') return [];
  // A list that is still being typed ends in a comma.
  return text
    .replace(/,\s*$/, '')
    .split(SEPARATOR)
    .map((part) => literalOf(part.trim(), exactly));
}
