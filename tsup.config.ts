import { defineConfig } from 'tsup';

const entry = {
  index: 'src/index.ts',
  compat: 'compat/index.ts',
  jsbi: 'compat/jsbi/index.ts',
  crypto: 'src/crypto/index.ts',
  node: 'src/node/index.ts',
};

export default defineConfig([
  {
    entry: { ...entry, cli: 'src/cli/main.ts' },
    format: 'esm',
    target: 'es2022',
    removeNodeProtocol: false,
    // noble's modules call BigInt as they load. Inlining just the AES lets `Random` load without it.
    noExternal: ['@noble/ciphers/aes.js'],
    silent: true,
  },
  { entry, format: ['esm', 'cjs'], dts: { only: true }, silent: true },
]);
