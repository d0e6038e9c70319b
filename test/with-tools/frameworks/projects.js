import { mkdtempSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll } from 'vitest';
import { packedConsumer, TOOLS } from '../../support/consumer.js';

/**
 * Installs the packed package before this file's tests, and gives a function that makes a new project with `files`.
 * That sees the packages installed in `tools`, and the package in `../node_modules`.
 */
export function packedProjects() {
  let consumer;
  beforeAll(() => {
    consumer = packedConsumer();
    return consumer.remove;
  });
  return (files, tools = TOOLS) => {
    const folder = mkdtempSync(join(consumer.folder, 'project-'));
    symlinkSync(join(tools, 'node_modules'), join(folder, 'node_modules'));
    for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
    return folder;
  };
}
