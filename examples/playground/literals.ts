// Reads what is typed: numbers, words, text in quotes, and lists of these in brackets.

/** A seed or an argument. */
export type Literal = number | bigint | string | Literal[];

const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

// Phones and word processors type curly quotes. A quote within a word, as in "dragon's egg", opens nothing.
const OPENING_QUOTE = /^["'“‘]/;
const QUOTED = /^("(\\.|[^"\\])*"|'(\\.|[^'\\])*'|“[^”]*”|‘[^’]*’)/;

/** Gives the value of a word that stands in no quotes. */
export type WordReader = (word: string) => Literal;

/** The nearest number, if the word is written as one. */
export const asNumber: WordReader = (word) => (NUMBER.test(word) ? Number(word) : word);

/** The same, but a long integer in plain digits is a bigint, and so keeps them all. */
export const asInteger: WordReader = (word) =>
  /^[+-]?\d+$/.test(word) && !Number.isSafeInteger(Number(word)) ? BigInt(word) : asNumber(word);

/** A number only if it prints back the same, which 007 and 4.10 do not. */
export const asTyped: WordReader = (word) => (`${asNumber(word)}` === word ? asNumber(word) : word);

/** Whether `text` has words alone between its commas: no number, no text in quotes and no list. */
export function isPlainText(text: string): boolean {
  return text
    .split(',')
    .map((part) => part.trim())
    .every((part) => !(NUMBER.test(part) || OPENING_QUOTE.test(part) || part.startsWith('[')));
}

/**
 * The items between the commas of `text`, which may end in one.
 * Throws an `Error` that says what to correct, and does not quote the text.
 */
export function itemsOf(text: string, readWord: WordReader): Literal[] {
  let rest = text.trim();

  function take(pattern: RegExp): string | undefined {
    const [taken] = pattern.exec(rest) ?? [];
    if (taken) rest = rest.slice(taken.length).trimStart();
    return taken;
  }

  function readItem(inList: boolean): Literal {
    const quoted = take(QUOTED);
    if (quoted) return quoted.slice(1, -1).replace(/\\(["'\\])/g, '$1');
    if (OPENING_QUOTE.test(rest)) throw new Error('A quote is not closed.');
    if (take(/^\[/)) {
      if (inList) throw new Error('This page takes no list within a list.');
      const list = readItems(true);
      if (!take(/^\]/)) throw new Error('A list is not closed with ].');
      return list;
    }
    const word = take(inList ? /^[^,\]]+/ : /^[^,]+/);
    if (!word) throw new Error('The list has an empty item.');
    return readWord(word.trimEnd());
  }

  function readItems(inList: boolean): Literal[] {
    const isOver = (): boolean => rest === '' || (inList && rest.startsWith(']'));
    const items: Literal[] = [];
    while (!isOver()) {
      items.push(readItem(inList));
      if (!take(/^,/) && !isOver()) {
        throw new Error(
          'A comma must follow a closing quote or bracket. Or put all of the text in quotes.',
        );
      }
    }
    return items;
  }

  return readItems(false);
}
