import type { Plugin } from 'esbuild';
import { defineConfig } from 'tsup';

const entry = {
  index: 'src/index.ts',
  compat: 'compat/index.ts',
  jsbi: 'compat/jsbi/index.ts',
  crypto: 'src/crypto/index.ts',
  node: 'src/node/index.ts',
};

/**
 * noble's modules call BigInt as they load, for algorithms that the engines never use. Inlining the
 * used parts lets the engines load without BigInt. Only `src/crypto` imports noble as it is.
 */
const nobleStaysExternalInCrypto: Plugin = {
  name: 'noble-stays-external-in-crypto',
  setup(build) {
    build.onResolve({ filter: /^@noble\// }, ({ path, importer }) =>
      /[\\/]src[\\/]crypto[\\/](\w+[\\/])?[\w-]+\.ts$/.test(importer)
        ? { path, external: true, sideEffects: false }
        : undefined,
    );
  },
};

export default defineConfig([
  {
    entry: { ...entry, cli: 'src/cli/main.ts' },
    format: 'esm',
    target: 'es2022',
    removeNodeProtocol: false,
    noExternal: [/^@noble\//],
    esbuildPlugins: [nobleStaysExternalInCrypto],
    silent: true,
  },
  { entry, format: ['esm', 'cjs'], dts: { only: true }, silent: true },
]);
