import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { applyMigrations, MIGRATIONS_DIR, readMigrations } from '../../platform/database/migrate.ts';
import { sqlToReachSchema } from './schema-engine.ts';
import { startScratchServer } from './scratch-database.ts';

// `migration.ts NAME` writes the next migration. `migration.ts --check` fails if one is needed.

async function missingSql(): Promise<string | null> {
  const server = await startScratchServer();
  try {
    await applyMigrations(server.connection);
    return await sqlToReachSchema(server.connection);
  } finally {
    await server.release();
  }
}

async function check(): Promise<number> {
  const sql = await missingSql();
  if (sql)
    console.error(
      `prisma/schema has drifted from the migrations. Run "npm run migration:new -- NAME" to add:\n\n${sql}`,
    );
  return sql ? 1 : 0;
}

async function write(name: string): Promise<number> {
  if (!/^[a-z][a-z0-9_]*$/.test(name)) {
    console.error('Name the migration in snake case: npm run migration:new -- add_teams');
    return 1;
  }
  const number = parseInt(readMigrations().at(-1)?.name ?? '0', 10) + 1;
  const file = path.join(MIGRATIONS_DIR, `${String(number).padStart(4, '0')}_${name}`, 'migration.sql');
  const sql = await missingSql();
  mkdirSync(path.dirname(file));
  writeFileSync(file, sql ? `${sql.trim()}\n` : '');
  console.log(`Wrote ${path.relative('.', file)}${sql ? '' : ', empty: the schema has not changed'}.`);
  return 0;
}

const [argument = ''] = process.argv.slice(2);
// A timer inside the engine would hold the process for ten more seconds.
process.exit(await (argument === '--check' ? check() : write(argument)));
