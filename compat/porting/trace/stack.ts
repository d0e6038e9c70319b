// Reads the frames of a JavaScript stack trace. The parsers on npm drop or misread parentheses in a path.
import { ifSupported } from '../../../src/platform/node-builtins.ts';

/** A line of a stack trace. Each form captures the file, line and column. */
const FORMS = [
  // V8 and Bun: `at roll (dice.js:1:2)`
  /^\s*at .*? \((.+:\d+:\d+)\)$/,
  // The same for a function without a name: `at dice.js:1:2`
  /^\s*at (?:async )?(.+:\d+:\d+)$/,
  // SpiderMonkey and JavaScriptCore: `roll@dice.js:1:2`
  /^[^@]*@(.+:\d+:\d+)$/,
];

/** The file, line and column of each frame in `stack` that has them. */
export function framesOfStack(stack = ''): string[] {
  return stack
    .split('\n')
    .flatMap((line) => FORMS.find((form) => form.test(line))?.exec(line)?.[1] ?? []);
}

/** `frame` as its user would write it: not percent-encoded, and relative to `folder` if it lies in that. */
export function readable(frame: string, folder: string | undefined): string {
  const isUrl = /^\w+:\/\//.test(frame);
  const decoded = (isUrl && ifSupported(() => decodeURIComponent(frame))) || frame;
  // On Windows, a file's URL has a slash before the drive, and no backslashes.
  const path = decoded.replace(/^file:\/\/(\/(?=\w:))?/, '');
  const withSlashes = (text: string): string => text.replaceAll('\\', '/');
  const isInside = folder && withSlashes(path).startsWith(`${withSlashes(folder)}/`);
  return isInside ? path.slice(folder.length + 1) : path;
}
