// Pieces of WebAssembly's text format. A name without brackets is a local, and a number an i32.

/** An expression, a local's name, or a constant. */
export type Value = string | number;

function code(value: Value): string {
  if (typeof value === 'number') return `(i32.const ${value})`;
  return value.startsWith('(') ? value : `(local.get $${value})`;
}

/** `instruction` on `operands`. */
export function op(instruction: string, ...operands: Value[]): string {
  return `(${instruction} ${operands.map(code).join(' ')})`;
}

/** Sets the local `name`. */
export const set = (name: string, value: Value): string => op(`local.set $${name}`, value);
/** The sum of two integers. */
export const add = (a: Value, b: Value): string => op('i32.add', a, b);
/** The exclusive or of vectors. */
export const xor = (...values: Value[]): string =>
  code(values.reduce((a, b) => op('v128.xor', a, b)));
/** The vector at `address` + `offset`. */
export const load = (address: Value, offset: number): string =>
  op(`v128.load offset=${offset}`, address);
/** Writes the vector at `address` + `offset`. */
export const store = (address: Value, offset: number, value: Value): string =>
  op(`v128.store offset=${offset}`, address, value);

/** `piece` for each index below `count`, joined. */
export function times(count: number, piece: (index: number) => string): string {
  return Array.from({ length: count }, (_, index) => piece(index)).join('\n');
}

/** Runs `body`, adds `step` to the local `name`, and goes on while that is below `end`. */
export function repeat(name: string, step: number, end: Value, ...body: string[]): string {
  const next = op(`local.tee $${name}`, add(name, step));
  return `(loop ${body.join('\n')} ${op('br_if 0', op('i32.lt_u', next, end))})`;
}

/** What a function declares. Its parameters are integers. */
interface Declarations {
  exported?: boolean;
  parameters: string[];
  integers?: string[];
  vectors?: string[];
}

/** A function without a result. */
export function func(name: string, declarations: Declarations, ...body: string[]): string {
  const { exported, parameters, integers = [], vectors = [] } = declarations;
  return `(func $${name} ${exported ? `(export "${name}")` : ''}
    ${parameters.map((local) => `(param $${local} i32)`).join(' ')}
    ${integers.map((local) => `(local $${local} i32)`).join(' ')}
    ${vectors.map((local) => `(local $${local} v128)`).join(' ')}
    ${body.join('\n')})`;
}
