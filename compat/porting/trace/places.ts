// Finds the place in the port from which a call was made.
import { type AnyFunction, detach, warningOfSurplus } from '../../../src/api/detach.ts';
import { ifSupported } from '../../../src/platform/node-builtins.ts';
import { CALLED_FROM } from './format.ts';
import { UNKNOWN_PLACE } from './frames.ts';
import { framesOfStack, readable } from './stack.ts';

/** The functions through which the port made the running call, from the outside in. */
let entrances: AnyFunction[] = [];

function markedMember(name: string, call: AnyFunction): AnyFunction {
  const member = detach(name, inner, call.length);
  // JavaScriptCore, and so Bun, drops the frame of a function that ends in a call, as `member` does. This one stays.
  function inner(...args: never[]): unknown {
    entrances = [member, inner];
    try {
      return call(...args);
    } finally {
      entrances = [];
    }
  }
  return member;
}

/** `calls` as members of a module, within which `placeInPort` works. */
export const withPlaces = <Calls extends object>(calls: Calls): Calls =>
  warningOfSurplus(calls, markedMember);

const framesHere = (): string[] => framesOfStack(new Error().stack);

/** The frames outside the running member, for a runtime that cannot cut a stack trace itself. */
function cutByHand(): string[] {
  const [, inner, member] = markedMember('', framesHere)() as string[];
  const frames = framesHere();
  return frames.slice(frames.indexOf(inner) + 1).filter((frame) => frame !== member);
}

/** The frames that led to the running call. */
function outerFrames(): string[] {
  if (!Error.captureStackTrace) return cutByHand();
  for (const entrance of entrances) {
    const trace: { stack?: string } = {};
    Error.captureStackTrace(trace, entrance);
    const frames = framesOfStack(trace.stack);
    if (frames.length > 0) return frames;
  }
  return [];
}

let ownFolders: string[] | undefined;

/** Whether `frame` is in this package, built or as source. */
function isOwn(frame: string): boolean {
  if (!ownFolders) {
    const root = /^(.*[\\/])(?:dist|compat)([\\/])/.exec(framesHere()[0] ?? '');
    ownFolders = root ? ['dist', 'src', 'compat'].map((name) => root[1] + name + root[2]) : [];
  }
  return ownFolders.some((folder) => frame.startsWith(folder));
}

/** Where the running call came from, past any helper of this package: `count` frames at most. */
export function placeInPort(count: number): string {
  const frames = outerFrames().filter((one) => !/^(node|native):/.test(one));
  // In a bundle, the port and the package share a file.
  const [first = frames[0], ...outer] = frames.filter((one) => !isOwn(one));
  if (!first) return UNKNOWN_PLACE;
  const callers = outer.filter((one) => !one.includes('node_modules'));
  const folder = ifSupported(() => globalThis.process?.cwd?.());
  return [...new Set([first, ...callers])]
    .slice(0, count)
    .map((frame) => readable(frame, folder))
    .join(CALLED_FROM);
}
