// The chart of docs/performance.md.
import { drawRow } from './headlines.ts';
import { type Result, ratioOf, resultFor, rounded } from './report.ts';
import { ENGINES } from './rows.ts';
import type { Runtime } from './turns.ts';

const RUNTIMES: Runtime[] = ['Node', 'Chromium', 'Firefox', 'JavaScriptCore'];
const COLOURS: string[] = ['#d9730d', '#1f6feb', '#6e7781'];

/** Bars of each engine's ratio to pure-rand: a panel for `int` and for `float`, a group for each runtime. */
export function chart(results: Result[]): string {
  const panels = ['int', 'float'].map((work, panel) => {
    const ratios = RUNTIMES.map((runtime) =>
      ENGINES.map(
        (engine) => ratioOf(resultFor(results, drawRow(runtime, engine, work)).starts) || 0,
      ),
    );
    const [left, scale] = [120 + 290 * panel, 230 / Math.max(1, ...ratios.flat())];
    const bars = ratios.flatMap((group, row) =>
      group.map((ratio, i) => {
        const [y, width] = [76 + 58 * row + 16 * i, Math.round(ratio * scale)];
        return `<rect x="${left}" y="${y}" width="${width}" height="14" fill="${COLOURS[i]}"/>
<text x="${left + width + 4}" y="${y + 12}" stroke="#fff" stroke-width="4" paint-order="stroke">${ratio ? rounded(ratio) : 'skipped'}</text>`;
      }),
    );
    return `<text x="${left}" y="66" font-weight="bold">${work}</text>
<path d="M${Math.round(left + scale)} 72v230" stroke="#000" stroke-dasharray="3"/>\n${bars.join('\n')}`;
  });
  const labels = RUNTIMES.map(
    (name, row) => `<text x="110" y="${104 + 58 * row}" text-anchor="end">${name}</text>`,
  );
  const legend = ENGINES.map(
    (name, i) => `<text x="${120 + 80 * i}" y="44" fill="${COLOURS[i]}">■ ${name}</text>`,
  );
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 700 312" font-family="sans-serif" font-size="12">
<rect width="700" height="312" fill="#fff"/>
<text x="120" y="22" font-size="14" font-weight="bold">Our time divided by pure-rand's (dashed). Shorter is faster.</text>
${[...legend, ...labels, ...panels].join('\n')}
</svg>
`;
}
