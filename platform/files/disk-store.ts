import { randomUUID } from 'node:crypto';
import { mkdir, open, rename, rm, writeFile } from 'node:fs/promises';
import path from 'node:path';
import type { FileStore } from './store.ts';

export function createDiskStore(dataDir: string): FileStore {
  const pathOf = (key: string) => path.join(dataDir, 'files', key);

  return {
    async write(key, bytes) {
      const file = pathOf(key);
      const draft = `${file}.${randomUUID()}`;
      await mkdir(path.dirname(file), { recursive: true, mode: 0o700 });
      await writeFile(draft, bytes, { mode: 0o600, flush: true });
      await rename(draft, file);

      const directory = await open(path.dirname(file));
      await directory.sync().finally(() => directory.close());
    },
    read: async (key, range) => (await open(pathOf(key))).createReadStream(range),
    remove: (key) => rm(pathOf(key), { force: true }),
  };
}
