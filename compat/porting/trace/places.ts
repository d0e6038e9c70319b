// Finds the place in the port from which a call was made.
import { ifSupported } from '../../../src/platform/node-builtins.ts';
import { CALLED_FROM } from './format.ts';

/** A frame's file, line and column, as V8, SpiderMonkey and JavaScriptCore write them. */
const FRAME = /(?:^\s*at (?:async )?(?:[^(]*\()?|^[^@]*@)(.+:\d+:\d+)\)?$/;

function framesOf(error: { stack?: string }): string[] {
  return (error.stack ?? '').split('\n').flatMap((line) => FRAME.exec(line)?.[1] ?? []);
}

let ownFolders: string[] | undefined;

/** Whether `frame` is in this package, built or as source. */
function isOwn(frame: string): boolean {
  if (!ownFolders) {
    const root = /^(.*[\\/])(?:dist|compat)([\\/])/.exec(framesOf(new Error())[0] ?? '');
    ownFolders = root ? ['dist', 'src', 'compat'].map((name) => root[1] + name + root[2]) : [];
  }
  return ownFolders.some((folder) => frame.startsWith(folder));
}

function shortened(frame: string): string {
  const path = frame.replace(/^file:\/\//, '');
  const folder = ifSupported(() => globalThis.process?.cwd?.());
  return folder && path.startsWith(`${folder}/`) ? path.slice(folder.length + 1) : path;
}

/**
 * Where the running call of `member` came from, past any helper of this package: `count` places at most,
 * each followed by its caller's.
 */
export function callerOf(member: (...args: never[]) => unknown, count: number): string {
  const error = 'captureStackTrace' in (Error as object) ? {} : new Error();
  Error.captureStackTrace?.(error, member);
  const frames = framesOf(error);
  // In a bundle, the port and the package share a file.
  const [first = frames[0], ...outer] = frames.filter(
    (one) => !isOwn(one) && !one.startsWith('node:'),
  );
  if (!first) return 'an unknown place';
  const callers = outer.filter((one) => !one.includes('node_modules'));
  return [...new Set([first, ...callers])].slice(0, count).map(shortened).join(CALLED_FROM);
}
