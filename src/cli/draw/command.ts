import type { Command } from 'commander';
import { forOCaml } from '../../../compat/versions.ts';
import type { IntegerSeed, RandomModule } from '../../api/types.ts';
import { Random } from '../../random.ts';
import { wholeNumber } from '../counts.ts';
import { printLines } from '../output.ts';
import { CALL_NAMES, parseCall, type Value } from './calls.ts';
import { histogram } from './histogram.ts';
import { parseSeed } from './seed.ts';

interface DrawOptions {
  ocaml?: string;
  seed?: string;
  count?: number;
  histogram?: boolean;
}

const HISTOGRAM_COUNT = 10_000;

const EXAMPLES = `
Examples:
  ocaml-random draw int 100 --ocaml 4.14 --seed 42 -n 3
  ocaml-random draw int_in_range -5 5 --ocaml 5.3 --seed 1,2,3
  ocaml-random draw float 2.5 --histogram`;

function format(value: Value): string {
  return Object.is(value, -0) ? '-0' : String(value);
}

async function printDraws(name: string, words: string[], options: DrawOptions): Promise<void> {
  const { draw, outcomes } = parseCall(name, words);
  const random: RandomModule = options.ocaml === undefined ? Random : forOCaml(options.ocaml);
  if (options.seed !== undefined) {
    random.init(parseSeed(options.seed, random === Random) as IntegerSeed);
  }
  // A trial on a copy has the library check the arguments, even for a count of 0.
  draw(random.getState());

  if (!options.histogram) return printLines(options.count ?? 1, () => format(draw(random)));
  const count = options.count ?? HISTOGRAM_COUNT;
  const lines = histogram(() => draw(random), outcomes, count, process.stdout.columns || 80);
  return printLines(lines.length, (row) => lines[row]);
}

/** Adds `ocaml-random draw`. */
export function addDrawCommand(program: Command): void {
  program
    .command('draw')
    .description("print the results of a call of OCaml's Random")
    .argument('<call>', `${CALL_NAMES.join(', ')}; or the same in camelCase`)
    .argument('[arguments...]', 'its bound, or its min and max')
    .option('--ocaml <version>', "give this OCaml's numbers, not those of Random on Fortuna")
    .option(
      '--seed <seed>',
      'an integer or a list such as 1,2,3; without --ocaml, also fractions or text',
    )
    .option(
      '-n, --count <count>',
      `how many (default: 1, or ${HISTOGRAM_COUNT} in a histogram)`,
      wholeNumber('-n'),
    )
    .option('--histogram', 'draw the distribution')
    .addHelpText('after', EXAMPLES)
    .action(printDraws);
}
