// The chart of a run's draws: a row for each item, or a histogram of numbers.
import type { Value } from './catalogue.ts';
import { byId, element } from './dom.ts';
import { barsOfItems, histogramOf } from './histogram.ts';
import type { Literal } from './literals.ts';
import type { Run } from './run.ts';

const inDigits = (count: number): string => count.toLocaleString('en');

/** In quotes where it could not be seen otherwise, or be told from another. */
function labelOf(item: Value): string {
  return /^$|^["\s]|\s$/.test(`${item}`) ? JSON.stringify(item) : `${item}`;
}

/** Rows leave room for a name of any length, and for any number of items. */
function showItems(drawn: Value[], items: Value[]): void {
  const labels = [...new Set(items.map(labelOf))];
  const rows = barsOfItems(drawn.map(labelOf), labels).map(({ count, size }, i) => {
    const [row, bar] = [element('li'), element('div')];
    bar.style.width = `${100 * size}%`;
    row.append(element('span', labels[i]), bar, element('small', inDigits(count)));
    return row;
  });
  byId('items').replaceChildren(...rows);
}

function showNumbers(drawn: (number | bigint)[]): void {
  const { bars, labels } = histogramOf(drawn);
  const columns = bars.map(({ count, size }) => {
    const column = Object.assign(element('div'), { title: `${count} draws` });
    column.style.height = `${100 * size}%`;
    return column;
  });
  byId('bars').replaceChildren(...columns);
  byId('bars').ariaLabel = `A histogram of ${labels.join(' to ')}`;
  byId('axis').replaceChildren(...labels.map((label) => element('span', label)));
}

/** All that could be drawn, unless that is a range of numbers. */
function outcomesOf(argument: Literal | undefined, value: Value): Value[] | undefined {
  if (typeof value === 'boolean') return [false, true];
  return Array.isArray(argument) || typeof argument === 'string' ? [...argument] : undefined;
}

/** Charts the draws, or the first item of each if they are lists, and says how many it had to leave out. */
export function showChart({ values, args }: Run): void {
  const areLists = Array.isArray(values[0]);
  const items = outcomesOf(args[0], values[0]);
  const firsts = values.flatMap((value) => (Array.isArray(value) ? value.slice(0, 1) : value));
  const drawn = items ? firsts : firsts.filter((value) => Number.isFinite(Number(value)));
  if (items) showItems(drawn, items);
  else showNumbers(drawn as (number | bigint)[]);
  byId('items').hidden = !items;
  byId('histogram').hidden = items !== undefined || drawn.length === 0;

  const leftOut = values.length - drawn.length;
  const notes = [
    leftOut > 0 &&
      `${areLists ? 'Empty lists' : 'Infinite values'} are not shown: ${inDigits(leftOut)} of the draws.`,
    typeof args[0] === 'string' &&
      'The items of a text are its characters. For whole words, type a list in brackets.',
  ];
  byId('chart-title').textContent =
    `${areLists ? 'The first item in ' : ''}${inDigits(values.length)} draws`;
  byId('chart-note').textContent = notes.filter(Boolean).join(' ');
}
