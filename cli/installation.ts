import { systemClock, type Clock } from '../platform/clock.ts';
import { applyMigrations } from '../platform/database/migrate.ts';
import { useDatabaseServer } from '../platform/database/server.ts';
import { migrateJobQueue } from '../platform/jobs/worker.ts';
import { createLogger, type Logger } from '../platform/log.ts';
import { openServices, type Services } from '../platform/services.ts';
import { loadSettings, readEnvironment, type Settings } from '../platform/settings/settings.ts';
import { subgraphs } from './subgraphs.ts';

export interface Options {
  settings: Settings;
  clock?: Clock;
  log?: Logger;
  /** Hears of each slow step as it begins. */
  report?: (step: string) => void;
  /** Only a gateway has any, and so needs to hear of events. */
  hasSubscribers?: boolean;
}

/** Starts or reaches the database, brings it up to date and opens the services on it. */
export async function openInstallation({
  settings,
  clock = systemClock,
  log = createLogger(settings.logLevel),
  report,
  hasSubscribers,
}: Options): Promise<Services> {
  report?.(
    settings.databaseUrl
      ? 'Connecting to PostgreSQL'
      : `Starting the embedded PostgreSQL in ${settings.dataDir}`,
  );
  const server = await useDatabaseServer(settings);
  try {
    for (const name of await applyMigrations(server.connection)) report?.(`Applied migration ${name}`);
    await migrateJobQueue(server.connection, log);
    const services = await openServices(
      server.connection,
      { settings, clock, log, subgraphs },
      { hasSubscribers },
    );
    return { ...services, close: () => services.close().finally(() => server.release()) };
  } catch (error) {
    await server.release();
    throw error;
  }
}

/** For commands, which work whether or not the server, or Redis, is running. */
export async function withInstallation<Result>(
  work: (services: Services) => Promise<Result>,
  report?: Options['report'],
): Promise<Result> {
  const settings = { ...loadSettings(readEnvironment()), redisUrl: undefined };
  const services = await openInstallation({ settings, report, hasSubscribers: false });
  try {
    return await work(services);
  } finally {
    await services.close();
  }
}
