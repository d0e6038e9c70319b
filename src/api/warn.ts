const warned: Set<string> = /* @__PURE__ */ new Set();

/** Tells of something that is allowed but may well be a slip, once for each `message`. */
export function warn(message: string): void {
  if (warned.has(message)) return;
  warned.add(message);
  globalThis.console?.warn(`ocaml-random: ${message}`);
}
