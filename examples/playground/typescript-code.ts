// The TypeScript that prints a run's first values.
import type { Literal } from './literals.ts';
import { type Run, SHOWN, textOf } from './run.ts';

function inTypeScript(value: Literal): string {
  if (Array.isArray(value)) return `[${value.map(inTypeScript).join(', ')}]`;
  if (typeof value === 'string') return JSON.stringify(value);
  return typeof value === 'bigint' ? `${value}n` : textOf(value);
}

/** The code for what `textOf` gives. A console adds `n` to a bigint, and breaks up or cuts a long list. */
function printable(draw: string, [value]: Run['values']): string {
  if (Array.isArray(value)) return `JSON.stringify(${draw})`;
  return typeof value === 'bigint' ? `String(${draw})` : draw;
}

/** A module that prints the values as the page shows them, one on a line. It is also plain JavaScript. */
export function typeScriptOf({ engine, version, seed, call, args, values }: Run): string {
  const imported = version === undefined ? engine.name : 'forOCaml';
  const module = version === undefined ? imported : `forOCaml(${inTypeScript(version)})`;
  const main = [...(call.helper ? [call.name] : []), ...(engine.releases ? [] : [imported])];
  const texts = args.map(inTypeScript);
  const draw = call.helper
    ? `${call.name}(${['r', ...texts].join(', ')})`
    : `r.${call.name}(${texts.join(', ')})`;
  return [
    ...(main.length > 0 ? [`import { ${main.join(', ')} } from 'ocaml-random';`] : []),
    ...(engine.releases ? [`import { ${imported} } from 'ocaml-random/compat';`] : []),
    `const r = ${module}.State.make(${inTypeScript(seed)});`,
    `for (let i = 0; i < ${SHOWN}; i++) {`,
    `  console.log(${printable(draw, values)});`,
    '}',
  ].join('\n');
}
