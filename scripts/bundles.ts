import type { Options } from 'tsup';

/** The source of each entry point. */
export const ENTRIES: Record<string, string> = {
  index: 'src/index.ts',
  compat: 'compat/index.ts',
  porting: 'compat/porting/index.ts',
  jsbi: 'compat/jsbi/index.ts',
  crypto: 'src/crypto/index.ts',
  node: 'src/node/index.ts',
};

/** These ship only as ES modules, which Jest cannot require, so the CommonJS holds their code. */
export const INLINED: string[] = ['@noble/ciphers', '@noble/hashes', '@scure/base'];

const SHARED: Options = {
  target: 'es2022',
  removeNodeProtocol: false,
  loader: { '.ml': 'text', '.sh': 'text' },
  // Writes named constants out. As the variables that esbuild makes of them, they cost time and bytes.
  minifySyntax: true,
  // Entries share chunks, and with them one default state, one switch and one error class.
  splitting: true,
  // Drops the imports that take nothing from a chunk, of which users' bundlers would warn.
  treeshake: { moduleSideEffects: false },
};

/** The builds that make up dist/. */
export const BUNDLES: Options[] = [
  { ...SHARED, entry: { ...ENTRIES, cli: 'src/cli/main.ts' }, format: 'esm' },
  { ...SHARED, entry: ENTRIES, format: 'cjs', noExternal: INLINED },
  { entry: ENTRIES, format: ['esm', 'cjs'], dts: { only: true } },
];
