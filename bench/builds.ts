import { type BuildOptions, buildSync } from 'esbuild';

const built: Set<string> = new Set();

function build(name: string, options: BuildOptions): string {
  // Inside the package, so that its own name and its development dependencies resolve.
  const outfile = `bench/built/${name}`;
  if (!built.has(name)) {
    buildSync({ entryPoints: ['bench/cases/index.ts'], bundle: true, outfile, ...options });
    built.add(name);
  }
  return outfile;
}

/** The path of the cases for Node. Unless `bundled`, they import the libraries as installed. */
export function casesForNode(bundled: boolean): string {
  const options: BuildOptions = {
    entryPoints: ['bench/cases/on-node.ts'],
    platform: 'node',
    format: 'esm',
  };
  return bundled
    ? build('bundled.cjs', { ...options, format: 'cjs', external: ['benchmark'] })
    : build('imported.js', { ...options, packages: 'external' });
}

/** The path of a script that sets `cases`, for a browser or an engine's shell. */
export function casesAsScript(): string {
  // seedrandom and random-js ask for `crypto` only on Node.
  return build('script.js', { globalName: 'cases', external: ['crypto'] });
}
