// Bundlers leave these look-ups alone, unlike an import.

/** What `ask` gives, unless it throws: Next.js's edge runtime has Node's functions only to throw. */
export function ifSupported<T>(ask: () => T): T | undefined {
  try {
    return ask();
  } catch {
    return undefined;
  }
}

/** `node:crypto` where the runtime has it. */
export function nodeCrypto(): typeof import('node:crypto') | undefined {
  return ifSupported(() => globalThis.process?.getBuiltinModule?.('node:crypto'));
}
