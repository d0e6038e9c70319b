/** `node:crypto` where the runtime has it. Bundlers leave this lookup alone, unlike an import. */
export function nodeCrypto(): typeof import('node:crypto') | undefined {
  return globalThis.process?.getBuiltinModule?.('node:crypto');
}
