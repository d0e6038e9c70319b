// `npm run playground` serves this folder on loopback. PORT picks the port, and 0 any free one.
import { context } from 'esbuild';

const folder = import.meta.dirname;
const bundler = await context({
  entryPoints: [`${folder}/main.ts`],
  outdir: folder,
  bundle: true,
  format: 'esm',
  write: false,
});
const { PORT } = process.env;
const { port } = await bundler.serve({
  servedir: folder,
  host: '127.0.0.1',
  ...(PORT ? { port: Number(PORT) } : {}),
});
console.log(`The playground is at http://127.0.0.1:${port}/`);
