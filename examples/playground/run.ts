// From the text of the fields to values.
import { type Draws, type IntegerSeed, type OwnStreams, streams } from 'ocaml-random';
import { forOCaml } from 'ocaml-random/compat';
import { CALLS, ENGINES, type Engine, type OfferedCall, type Value } from './catalogue.ts';
import { adviceFor, argumentsOf, seedOf } from './fields.ts';
import type { Literal } from './literals.ts';
import { releaseOf } from './releases.ts';

/** The text of each field. The URL's query holds the same. */
export type Choices = Record<'engine' | 'ocaml' | 'seed' | 'call' | 'args', string>;

/** The choice of engine that leaves it to the OCaml version. */
export const BY_VERSION = 'forOCaml';

/** What was run, and its draws. */
export interface Run {
  engine: Engine;
  version?: string;
  /** The release that this version names, if it has a minor number. */
  release?: string;
  seed: Literal;
  call: OfferedCall;
  args: Literal[];
  values: Value[];
  /** The streams of the same seed, for the map. */
  world: OwnStreams;
}

/** An error, and the field that caused it. */
export class FieldError extends Error {
  readonly field: keyof Choices;

  constructor(field: keyof Choices, message: string) {
    super(message);
    this.field = field;
  }
}

/** How many values are shown. */
export const SHOWN = 8;

/** A value as the page shows it, and as its code prints it. */
export function textOf(value: Value): string {
  if (Array.isArray(value)) return JSON.stringify(value);
  return Object.is(value, -0) ? '-0' : `${value}`;
}

const DRAWS = 10_000;

/** The most characters in a field. More would stall the page, which shows them in the code and the URL. */
export const LONGEST_FIELD = 1000;

function blaming<T>(field: keyof Choices, step: () => T, advice = ''): T {
  try {
    return step();
  } catch (error) {
    throw new FieldError(field, `${(error as Error).message}\n${advice}`.trimEnd());
  }
}

function named<T extends { name: string }>(field: keyof Choices, list: T[], name: string): T {
  const found = list.find((item) => item.name === name);
  if (!found) throw new FieldError(field, `There is no ${field} ${JSON.stringify(name)}.`);
  return found;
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
  const seed = blaming('seed', () => seedOf(choices.seed, engine));
  const state = blaming('seed', () => engine.module.State.make(seed as IntegerSeed));
  const world = streams(state.copy());
  const call = named('call', CALLS, choices.call);
  const args = blaming('args', () => argumentsOf(call, choices.args), adviceFor(call));

  const draw = (): Value =>
    call.helper
      ? // `shuffle` changes its list, so each call gets a copy.
        (call.helper(
          state,
          ...(args.map((arg) => (Array.isArray(arg) ? [...arg] : arg)) as never[]),
        ) as Value)
      : Reflect.apply(state[call.name as keyof Draws], state, args);
  const values = blaming('args', () => Array.from({ length: DRAWS }, draw), adviceFor(call));
  return { engine, version, release: releaseOf(version ?? ''), seed, call, args, values, world };
}
