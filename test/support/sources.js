import { readFileSync } from 'node:fs';

/** `code`, the text of the source file at `path`, with the fault that `npm run test:faults` is planting. */
export function withFault(path, code) {
  const [file, text, replacement] = JSON.parse(process.env.FAULT ?? '["none"]');
  const isTarget = path.endsWith(file.startsWith('compat/') ? `/${file}` : `/src/${file}`);
  return isTarget ? code.replace(text, () => replacement) : code;
}

/** The text of the source file at `path`, for a test that reads it and does not import it. */
export const sourceAt = (path) => withFault(path, readFileSync(path, 'utf8'));
