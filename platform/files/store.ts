import type { Readable } from 'node:stream';
import type { Settings } from '../settings/settings.ts';
import { createDiskStore } from './disk-store.ts';

/** Both ends are included. */
export interface ByteRange {
  start: number;
  end: number;
}

/** Where files' bytes are kept. Keys are made by the platform, never by users. */
export interface FileStore {
  /** The bytes are stored durably when this resolves. */
  write(key: string, bytes: Uint8Array): Promise<void>;
  /** Rejects with a `MissingFileError` if there is no such key. */
  read(key: string, range?: ByteRange): Promise<Readable>;
  /** Does nothing if there is no such key. */
  remove(key: string): Promise<void>;
}

export async function openFileStore({ s3, dataDir }: Settings): Promise<FileStore> {
  return s3 ? (await import('./s3-store.ts')).createS3Store(s3) : createDiskStore(dataDir);
}
