import { readFileSync } from 'node:fs';
import path from 'node:path';

export function readPublicFile(name) {
  return readFileSync(path.join(process.env.CONFORMANCE_DIR, name));
}

export function readJsonLines(name) {
  return readPublicFile(name)
    .toString()
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
}
