import { existsSync, linkSync, mkdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { hasCode, messageOf, OperatorError } from '../errors.ts';
import { randomToken, sha256 } from '../secrets.ts';

export const isRoot = (): boolean => process.getuid?.() === 0;

/** The nearest of a directory and its ancestors that other users may not pass through. */
export function firstPrivateAncestor(directory: string): string | undefined {
  if (existsSync(directory) && (statSync(directory).mode & 0o001) === 0) return directory;
  const parent = path.dirname(directory);
  return parent === directory ? undefined : firstPrivateAncestor(parent);
}

/**
 * `./data`, unless root works in a private folder such as its home. PostgreSQL runs as another user
 * then, who cannot get there, so each such folder has a place of its own under `/var/lib`.
 */
export function defaultDataDir(workingDirectory: string): string {
  const local = path.join(workingDirectory, 'data');
  if (!isRoot() || existsSync(path.join(local, 'postgres'))) return local;

  const shared = path.join('/var/lib/ledgerdesk', sha256(workingDirectory).slice(0, 12));
  return existsSync(shared) || firstPrivateAncestor(workingDirectory) ? shared : local;
}

export function createDataDir(dataDir: string): void {
  try {
    mkdirSync(dataDir, { recursive: true });
  } catch (error) {
    throw unusableDataDir(error);
  }
}

export function readOrCreateSecretKey(dataDir: string): string {
  createDataDir(dataDir);
  const file = path.join(dataDir, 'secret-key');
  try {
    if (!existsSync(file)) createOnce(file, randomToken());
    return readFileSync(file, 'utf8').trim();
  } catch (error) {
    throw unusableDataDir(error);
  }
}

/** The file appears whole or not at all, and of two processes that race, the first wins. */
function createOnce(file: string, content: string): void {
  const draft = `${file}.${process.pid}`;
  writeFileSync(draft, content, { mode: 0o600, flush: true });
  try {
    linkSync(draft, file);
  } catch (error) {
    if (!hasCode(error, 'EEXIST')) throw error;
  } finally {
    rmSync(draft);
  }
}

function unusableDataDir(error: unknown): OperatorError {
  return new OperatorError(`DATA_DIR cannot be used: ${messageOf(error)}.`);
}
