// The JavaScript around the AES kernel, which holds the key schedule, must not steer by the key.
import { join } from 'node:path';
import { build } from 'esbuild';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { hex, sha256 } from '../../support/generators.js';
import { ROOT } from '../../support/processes.js';
import { sourceAt } from '../../support/sources.js';

const SHORT_CIRCUITS = ['&&', '||', '??'];

/** Whether the value of `node` picks an item or a branch. A method's first argument may be an address. */
function steers(node) {
  const { parent } = node;
  if (!parent || !ts.isExpression(node) || ts.isSpreadElement(node)) return false;
  if (ts.isElementAccessExpression(parent)) return node === parent.argumentExpression;
  if (ts.isCallExpression(parent)) {
    return node === parent.arguments[0] && ts.isPropertyAccessExpression(parent.expression);
  }
  if (ts.isBinaryExpression(parent)) {
    return node === parent.left && SHORT_CIRCUITS.includes(parent.operatorToken.getText());
  }
  const isTested = [ts.isIfStatement, ts.isWhileStatement, ts.isDoStatement, ts.isSwitchStatement];
  return (
    node === parent.condition || (node === parent.expression && isTested.some((is) => is(parent)))
  );
}

/** Passes each such value through `watch`. */
const watching = (context) => (file) => {
  function visit(node) {
    const visited = ts.visitEachChild(node, visit, context);
    const watch = ts.factory.createIdentifier('watch');
    return steers(node) ? ts.factory.createCallExpression(watch, undefined, [visited]) : visited;
  }
  return visit(file);
};

async function watchedKernel(watch) {
  const options = {
    compilerOptions: { target: 'es2022', module: 'es2022' },
    transformers: { before: [watching] },
  };
  const load = ({ path }) => ({ contents: ts.transpileModule(sourceAt(path), options).outputText });
  const { outputFiles } = await build({
    entryPoints: [join(ROOT, 'src/fortuna/aes/bitsliced.ts')],
    bundle: true,
    globalName: 'driver',
    write: false,
    plugins: [{ name: 'watch', setup: ({ onLoad }) => onLoad({ filter: /\.ts$/ }, load) }],
  });
  return Function('watch', `${outputFiles[0].text}; return driver.bitslicedAes();`)(watch);
}

test('every index, address and branch is the same for every key', async () => {
  let trail = [];
  const kernel = await watchedKernel((value) => {
    trail.push(typeof value === 'object' ? 'an object' : `${value}`);
    return value;
  });
  const keys = [
    Buffer.alloc(32),
    Buffer.alloc(32, 255),
    sha256(Buffer.of(1)),
    sha256(Buffer.of(2)),
  ];
  const runs = keys.map((key) => {
    trail = [];
    const output = new Uint8Array(5000);
    kernel(key, new Uint8Array(16).fill(9), output);
    return { trail: trail.join(), output: hex(output) };
  });
  expect(trail.length).toBeGreaterThan(1000);
  expect(new Set(runs.map((run) => run.output)).size).toBe(keys.length);
  expect(new Set(runs.map((run) => run.trail)).size).toBe(1);
});
