import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

function findRoot(directory: string): string {
  return existsSync(path.join(directory, 'package.json')) ? directory : findRoot(path.dirname(directory));
}

const root = findRoot(path.dirname(fileURLToPath(import.meta.url)));

/** A path inside the package, whether this code runs from its source or from `dist`. */
export function packagePath(...segments: string[]): string {
  return path.join(root, ...segments);
}

export function packageVersion(): string {
  return (JSON.parse(readFileSync(packagePath('package.json'), 'utf8')) as { version: string }).version;
}
