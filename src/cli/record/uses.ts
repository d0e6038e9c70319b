// Finds the functions that change a program's course without drawing, if a port takes JavaScript's for them.
import type { Use } from '../../../compat/porting/trace/notes.ts';
import type { Syntax } from './syntax.ts';

const ORDERING = /^(Array\.sort|Hashtbl\.(iter|fold|filter_map_inplace|to_seq(_keys|_values)?))$/;

/** Those of C's maths library whose rounding no standard fixes. `sqrt` is exact. */
const MATHS =
  /^(Float\.)?(\*\*|a?(sin|cos|tan)h?|atan2|cbrt|erfc?|exp(2|m1)?|hypot|log(10|1p|2)?|pow)$/;

const OPENED = /\bopen!?\s+([A-Z][\w.]*)|\b([A-Z][\w.]*)\.\(/g;
const ALIAS = /\bmodule\s+(\w+)\s*=\s*([A-Z][\w.]*)/g;

/** One spelling for all that lead to a function of the standard library. */
const plain = (name: string): string =>
  name
    .replace(/^(Stdlib\.|StdLabels\.|MoreLabels\.)+/, '')
    .replace(/Labels\.|\.Make(Seeded)?\./, '.');

/** The uses in `file`, whose text is `source`. It follows the aliases and `open`s within that file. */
export function usesIn(file: string, source: string, { expressions, variables }: Syntax): Use[] {
  const aliases = new Map(
    Array.from(source.matchAll(ALIAS), ([, alias, module]) => [alias, module]),
  );
  const opened = Array.from(source.matchAll(OPENED), ([, global, local]) => global ?? local);

  function meaningsOf(name: string): string[] {
    if (variables.has(name)) return [];
    const spellings = name.includes('.')
      ? [name]
      : [name, ...opened.map((module) => `${module}.${name}`)];
    return spellings.map((one) =>
      plain(one.replace(/^\w+(?=\.)/, (module) => aliases.get(module) ?? module)),
    );
  }

  return expressions
    .filter(({ kind }) => kind === 'ident')
    .sort((a, b) => a.start - b.start)
    .flatMap(({ name: written = '', line, column }) => {
      const name = meaningsOf(written).find((one) => ORDERING.test(one) || MATHS.test(one));
      return name ? { name, place: `${file}:${line}:${column + 1}` } : [];
    });
}
