import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { PrismaPg } from '@prisma/adapter-pg';
import {
  bindMigrationAwareSqlAdapterFactory,
  ColumnTypeEnum,
  type SqlDriverAdapter,
} from '@prisma/driver-adapter-utils';
import type { SchemaEngine } from '@prisma/schema-engine-wasm';
import pg from 'pg';
import type { Connection } from '../../platform/database/client.ts';
import { packagePath } from '../../platform/package.ts';

const BINDINGS = '@prisma/schema-engine-wasm/schema_engine_bg';

interface Bindings extends WebAssembly.ModuleImports {
  __wbg_set_wasm: (exports: WebAssembly.Exports) => void;
}

/** Prisma's schema engine, as WebAssembly. The native one would have to be downloaded. */
async function loadEngine(): Promise<typeof SchemaEngine> {
  const bindings = (await import(BINDINGS)) as Bindings;
  const bytes = readFileSync(new URL('schema_engine_bg.wasm', import.meta.resolve(BINDINGS)));
  const { instance } = await WebAssembly.instantiate(bytes, { './schema_engine_bg.js': bindings });
  bindings.__wbg_set_wasm(instance.exports);
  (instance.exports.__wbindgen_start as () => void)();
  return bindings.SchemaEngine as unknown as typeof SchemaEngine;
}

/** The catalogue has columns of the internal type "char", which the adapter refuses and the engine needs. */
async function catalogueAdapter(pool: pg.Pool): Promise<SqlDriverAdapter> {
  const { CHAR, TEXT } = pg.types.builtins;
  const query = pool.query.bind(pool) as (...args: unknown[]) => Promise<pg.QueryResult>;
  let isChar: boolean[] = [];

  Object.assign(pool, {
    async query(...args: unknown[]) {
      const result = await query(...args);
      isChar = result.fields.map(({ dataTypeID }) => dataTypeID === Number(CHAR));
      result.fields.filter((_, index) => isChar[index]).forEach((field) => (field.dataTypeID = TEXT));
      return result;
    },
  });

  const adapter = await new PrismaPg(pool).connect();
  const queryRaw = adapter.queryRaw.bind(adapter);
  adapter.queryRaw = async (statement) => {
    const result = await queryRaw(statement);
    return {
      ...result,
      columnTypes: result.columnTypes.map((type, index) => (isChar[index] ? ColumnTypeEnum.Character : type)),
    };
  };
  return adapter;
}

function readSchemaFiles(): { path: string; content: string }[] {
  const directory = packagePath('prisma/schema');
  return readdirSync(directory, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.prisma'))
    .sort()
    .map((name) => ({ path: name, content: readFileSync(path.join(directory, name), 'utf8') }));
}

/** The SQL that takes a database to the Prisma schema, or null if it is there. It sees no triggers or checks. */
export async function sqlToReachSchema(connection: Connection): Promise<string | null> {
  const files = readSchemaFiles();
  const pool = new pg.Pool({ ...connection, max: 1 });
  try {
    const connect = () => catalogueAdapter(pool);
    const factory = bindMigrationAwareSqlAdapterFactory({
      provider: 'postgres',
      adapterName: '@prisma/adapter-pg',
      connect,
      connectToShadowDb: connect,
    });
    const datamodels = files.map((file): [string, string] => [file.path, file.content]);
    const engine = await (await loadEngine()).new({ datamodels }, () => undefined, factory);
    const { exitCode, stdout } = await engine.diff({
      from: { tag: 'schemaDatasource', files, configDir: '.' },
      to: { tag: 'schemaDatamodel', files },
      script: true,
      exitCode: true,
      filters: { externalTables: [], externalEnums: [] },
    });
    return exitCode === 0 ? null : stdout;
  } finally {
    await pool.end();
  }
}
