// What only the toplevel takes in a script.

/** A first line such as `#!/usr/bin/env ocaml`, and phrases such as `#load "str.cma";;`. */
const DIRECTIVES = /^#!.*|^( *#[a-z_]+ *(".*?"|\w*) *;;)+/gm;

/** `script` with spaces in place of its directives, so that the compiler takes it and no place moves. */
export const withoutDirectives = (script: string): string =>
  script.replace(DIRECTIVES, (text) => ' '.repeat(text.length));

/** The paths that `script` gives to the directives with one of `names`. */
export function pathsGivenTo(script: string, ...names: string[]): string[] {
  const directives = script.match(DIRECTIVES)?.join('') ?? '';
  return Array.from(directives.matchAll(/#(\w+) *"(.*?)"/g))
    .filter(([, name]) => names.includes(name))
    .map(([, , path]) => path);
}
