import { randomUUID } from 'node:crypto';
import { mkdir, open, rename, rm, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { hasCode } from '../errors.ts';
import { MissingFileError } from './missing-file.ts';
import type { FileStore } from './store.ts';

/** A new name survives a power cut only once its folder is on the disk too. */
export async function syncDirectory(directory: string): Promise<void> {
  const handle = await open(directory);
  await handle.sync().finally(() => handle.close());
}

export function createDiskStore(dataDir: string): FileStore {
  const root = path.join(dataDir, 'files');
  const pathOf = (key: string) => path.join(root, key);

  return {
    async write(key, bytes) {
      const file = pathOf(key);
      const draft = `${file}.${randomUUID()}`;
      const firstCreated = await mkdir(path.dirname(file), { recursive: true, mode: 0o700 });
      try {
        await writeFile(draft, bytes, { mode: 0o600, flush: true });
        await rename(draft, file);
      } catch (error) {
        await rm(draft, { force: true });
        throw error;
      }

      for (let name = file; name.length >= (firstCreated ?? file).length; name = path.dirname(name))
        await syncDirectory(path.dirname(name));
    },
    async read(key, range) {
      try {
        return (await open(pathOf(key))).createReadStream(range);
      } catch (error) {
        throw hasCode(error, 'ENOENT') ? new MissingFileError(key, root) : error;
      }
    },
    remove: (key) => rm(pathOf(key), { force: true }),
  };
}
