import { describe, expect, it } from 'vitest';
import { withConnection } from '../../platform/database/held-connection.ts';
import { applyMigrations } from '../../platform/database/migrate.ts';
import { createDatabase } from '../harness/database.ts';

const migration = (name, script) => ({ name, script, checksum: script });
const FIRST = migration('0001', 'create table one (id int)');
const SECOND = migration('0002', 'create table two (id int)');

describe('migrations', () => {
  it('are applied once, even by processes that start together', async () => {
    const { connection } = await createDatabase('template0');
    const applied = await Promise.all([1, 2, 3].map(() => applyMigrations(connection, [FIRST, SECOND])));
    expect(applied.flat()).toEqual(['0001', '0002']);
  });

  it('are undone whole when they fail, and named', async () => {
    const { connection } = await createDatabase('template0');
    const broken = migration('0002', `${SECOND.script}; select 1 / 0`);

    await expect(applyMigrations(connection, [FIRST, broken])).rejects.toThrow('Migration 0002 failed');
    const { rows } = await withConnection(connection, (client) => client.query(`select to_regclass('two')`));
    expect(rows).toEqual([{ to_regclass: null }]);
    expect(await applyMigrations(connection, [FIRST, SECOND])).toEqual(['0002']);
  });

  it('refuse a database from a later version, or one whose history differs', async () => {
    const { connection } = await createDatabase('template0');
    await applyMigrations(connection, [FIRST, SECOND]);

    await expect(applyMigrations(connection, [FIRST])).rejects.toThrow('a later Ledgerdesk');
    await expect(applyMigrations(connection, [FIRST, migration('0002', 'select 1')])).rejects.toThrow(
      '0002 was edited',
    );
  });
});
