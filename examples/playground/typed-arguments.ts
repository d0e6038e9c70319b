// The arguments that were typed for each call, so that picking another call does not lose them.

const typed = new Map<string, string>();

/** `choice` and `shuffle` both take one list, so they share it. */
const keyOf = (call: string): string => (call === 'shuffle' ? 'choice' : call);

/** Keeps `text` until other arguments are typed for `call`. */
export function rememberArguments(call: string, text: string): void {
  typed.set(keyOf(call), text);
}

/** What was last typed for `call`, if anything was. */
export function typedArgumentsOf(call: string): string | undefined {
  return typed.get(keyOf(call));
}
