import type { Connection } from '../database/client.ts';
import type { Migration } from '../database/migrate.ts';
import type { FileStore } from '../files/store.ts';

/** What an archive is made of, or loaded into. */
export interface Installation {
  connection: Connection;
  files: FileStore;
  secretKey: string;
  /** All that this version has, applied or not. */
  migrations: Migration[];
}
