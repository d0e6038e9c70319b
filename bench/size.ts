import { gzipSync } from 'node:zlib';
import { buildSync, type Message } from 'esbuild';

/** The most bytes for a browser program that imports only this engine. */
export const SIZE_LIMITS: Record<string, number> = {
  Random: 16_000,
  Random5: 10_000,
  Random4: 10_000,
};

/** That program, minified, and its size when gzipped. It may use `more` exports too. */
export function bundleOf(
  engine: string,
  more = '',
): { code: string; warnings: Message[]; bytes: number } {
  const entry = engine === 'Random' ? 'ocaml-random' : 'ocaml-random/compat';
  const { outputFiles, warnings } = buildSync({
    stdin: {
      contents: `import { ${engine}, ${more} } from '${entry}'; console.log(${engine}.int(6), ${more});`,
      resolveDir: import.meta.dirname,
    },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  });
  const [{ text }] = outputFiles;
  return { code: text, warnings, bytes: gzipSync(text, { level: 9 }).length };
}
