import { writeFileSync } from 'node:fs';

/** `NAME='value'` for each of `variables`, as a shell reads them. */
export function assignments(variables: Record<string, string>): string[] {
  return Object.entries(variables).map(
    ([name, value]) => `${name}='${value.replaceAll("'", `'\\''`)}'`,
  );
}

/** Writes the shell `script` as a program, with `variables` set after its first line. */
export function writeScript(path: string, script: string, variables: Record<string, string>): void {
  const [shebang, ...body] = script.split('\n');
  writeFileSync(path, [shebang, ...assignments(variables), ...body].join('\n'), { mode: 0o755 });
}
