import { appendFile, mkdtemp, open, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { MissingFileError } from '../files/missing-file.ts';
import type { FileStore } from '../files/store.ts';

export interface AddedFiles {
  add(key: string, bytes: Buffer): Promise<void>;
  /** Takes back what was added. What the store held before stays, since it may be the only other copy. */
  undo(): Promise<void>;
  close(): Promise<void>;
}

async function holds(store: FileStore, key: string): Promise<boolean> {
  try {
    (await store.read(key)).destroy();
    return true;
  } catch (error) {
    if (error instanceof MissingFileError) return false;
    throw error;
  }
}

/** Writes files to a store, and lists them on disk because there may be millions. */
export async function trackAddedFiles(store: FileStore): Promise<AddedFiles> {
  const directory = await mkdtemp(path.join(tmpdir(), 'ledgerdesk-restore-'));
  const list = path.join(directory, 'added');
  await writeFile(list, '');

  return {
    async add(key, bytes) {
      if (!(await holds(store, key))) await appendFile(list, `${key}\n`);
      await store.write(key, bytes);
    },
    async undo() {
      for await (const key of (await open(list)).readLines()) await store.remove(key);
    },
    close: () => rm(directory, { recursive: true, force: true }),
  };
}
