// Turns measurements into Markdown tables and an SVG chart.

export function table(header, rows) {
  const line = (cells) =>
    `| ${cells.map((cell) => String(cell).replaceAll('|', '\\|')).join(' | ')} |`;
  return [line(header), `|${'---|'.repeat(header.length)}`, ...rows.map(line)].join('\n');
}

export const verdict = (value, limit) => (value <= limit ? 'met' : '**missed**');

function duration(nanoseconds) {
  if (nanoseconds === undefined) return 'not installed';
  const [unit, size] = [
    ['s', 1e9],
    ['µs', 1e3],
    ['ns', 1],
  ].find(([, size]) => nanoseconds >= size) ?? ['ns', 1];
  return `${(nanoseconds / size).toPrecision(3)} ${unit}`;
}

/** A table of `rows` from bench/rows.js, with `times` in nanoseconds by case. */
export function ratioTable(rows, times) {
  const withTargets = rows.some(([, , target]) => target);
  return table(
    ['Case', 'Time', 'Against', 'Time', 'Ratio', ...(withTargets ? ['Target'] : [])],
    rows.map(([ours, peer, target]) => {
      const ratio = times.get(ours) / times.get(peer);
      const cells = [ours, duration(times.get(ours)), peer, duration(times.get(peer))];
      if (Number.isNaN(ratio)) return [...cells, 'skipped', ...(withTargets ? [''] : [])];
      const goal = target ? `≤ ${target}, ${verdict(ratio, target)}` : '';
      return [...cells, ratio.toFixed(2), ...(withTargets ? [goal] : [])];
    }),
  );
}

/** A bar for each of `names` that has a time, fastest first. */
export function chart(names, times) {
  const bars = names.filter((name) => times.get(name)).sort((a, b) => times.get(a) - times.get(b));
  const scale = 440 / times.get(bars.at(-1));
  const height = 52 + 26 * bars.length;
  const rows = bars.map((name, i) => {
    const [y, width] = [44 + 26 * i, Math.round(times.get(name) * scale)];
    const colour = name.startsWith('Random') ? '#d9730d' : '#8c959f';
    return `<text x="150" y="${y + 14}" text-anchor="end">${name.replace(/ int$/, '')}</text>
<rect x="160" y="${y}" width="${width}" height="18" fill="${colour}"/>
<text x="${166 + width}" y="${y + 14}">${duration(times.get(name))}</text>`;
  });
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 680 ${height}" font-family="sans-serif" font-size="13">
<rect width="680" height="${height}" fill="#fff"/>
<text x="16" y="26" font-weight="bold">One bounded integer (shorter is faster)</text>
${rows.join('\n')}
</svg>
`;
}
