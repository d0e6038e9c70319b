// From the text of the fields to values. What the library can refuse is left for it to refuse.
import { type Draws, type IntegerSeed, type Streams, streams } from 'ocaml-random';
import { forOCaml } from 'ocaml-random/compat';
import { readVersion } from '../../compat/version-text.ts';
import { CALLS, type Call, ENGINES, type Engine, type Value } from './catalogue.ts';

/** The text of each field. The URL's query holds the same. */
export type Choices = Record<'engine' | 'ocaml' | 'seed' | 'call' | 'args', string>;

/** The choice of engine that leaves it to the OCaml version. */
export const BY_VERSION = 'forOCaml';

/** A seed or an argument. */
export type Literal = number | bigint | string | Literal[];

/** What was run, and its draws. */
export interface Run {
  engine: Engine;
  version?: string;
  /** That version as 402 for 4.02, if it has a minor one. */
  release?: number;
  seed: Literal;
  call: Call;
  args: Literal[];
  values: Value[];
  /** The streams of the same seed, for the map. */
  world: Streams;
}

/** An error, and the field that caused it. */
export class FieldError extends Error {
  readonly field: keyof Choices;

  constructor(field: keyof Choices, message: string) {
    super(message);
    this.field = field;
  }
}

const DRAWS = 10_000;

/** The most characters in a field. More would stall the page, which shows them in the code and the URL. */
export const LONGEST_FIELD = 1000;

function blaming<T>(field: keyof Choices, step: () => T): T {
  try {
    return step();
  } catch (error) {
    throw new FieldError(field, (error as Error).message);
  }
}

function named<T extends { name: string }>(field: keyof Choices, list: T[], name: string): T {
  const found = list.find((item) => item.name === name);
  if (!found) throw new FieldError(field, `There is no ${field} ${JSON.stringify(name)}.`);
  return found;
}

/** The items of `text`: numbers where they look like one, and else text. */
function itemsOf(text: string, exactly: boolean): Literal[] {
  if (text.trim() === '') return [];
  // A list that is still being typed ends in a comma.
  return text
    .replace(/,\s*$/, '')
    .split(',')
    .map((part) => {
      const item = part.trim();
      if (!/^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(item)) return item;
      const isLong = /^-?\d+$/.test(item) && !Number.isSafeInteger(Number(item));
      return exactly && isLong ? BigInt(item) : Number(item);
    });
}

function seedOf(text: string): Literal {
  const items = itemsOf(text, true);
  if (items.every((item) => typeof item === 'string')) return text;
  if (items.includes('')) throw new FieldError('seed', 'The list has an empty item.');
  return items.length === 1 ? items[0] : items;
}

function argumentsOf(call: Call, text: string): Literal[] {
  const items = itemsOf(text, call.ocaml !== undefined && call.name !== 'float');
  if (items.length > call.parameters.length) {
    throw new FieldError(
      'args',
      `${call.name} takes ${call.parameters.join(' and ') || 'nothing'}.`,
    );
  }
  // The ends of a range must be of one type.
  const wide = items.some((item) => typeof item === 'bigint');
  return items.map((item) => (wide && Number.isInteger(item) ? BigInt(item as number) : item));
}

/** Runs `choices`. Throws `FieldError` for the first field that is wrong. */
export function run(choices: Choices): Run {
  for (const [field, text] of Object.entries(choices)) {
    if (text.length <= LONGEST_FIELD) continue;
    throw new FieldError(
      field as keyof Choices,
      `This page takes at most ${LONGEST_FIELD} characters.`,
    );
  }
  const version = choices.engine === BY_VERSION ? choices.ocaml : undefined;
  const chosen = version !== undefined && blaming('ocaml', () => forOCaml(version));
  const engine =
    ENGINES.find(({ module }) => module === chosen) ?? named('engine', ENGINES, choices.engine);
  const seed = seedOf(choices.seed);
  const state = blaming('seed', () => engine.module.State.make(seed as IntegerSeed));
  const world = streams(state.copy());
  const call = named('call', CALLS, choices.call);
  const args = argumentsOf(call, choices.args);

  const draw = (): Value =>
    call.helper
      ? call.helper(state, ...(args as never[]))
      : Reflect.apply(state[call.name as keyof Draws], state, args);
  const values = blaming('args', () => Array.from({ length: DRAWS }, draw));
  const [major, minor] = readVersion(version ?? '').map(Number);
  return {
    engine,
    version,
    release: 100 * major + minor || undefined,
    seed,
    call,
    args,
    values,
    world,
  };
}
