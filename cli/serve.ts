import { createServer, type AddressInfo } from 'node:net';
import { createPort } from '../gateway/index.ts';
import { hasCode, messageOf, OperatorError } from '../platform/errors.ts';
import { startWorker } from '../platform/jobs/worker.ts';
import type { Services } from '../platform/services.ts';
import type { Settings } from '../platform/settings/settings.ts';
import { authenticator } from '../subgraphs/directory/index.ts';
import { openInstallation, type Options } from './installation.ts';
import { ALL_PARTS, remoteSubgraphs } from './parts.ts';
import { stopGracefully, type Running } from './stop.ts';

export interface RunningServer {
  services: Services;
  /** Where it listens. Behind a proxy, this is not the public address. */
  port: number;
  /** False if it gave up waiting for requests or jobs. */
  stop(): Promise<boolean>;
}

function cannotListen(error: unknown, { host, port }: Settings): OperatorError {
  if (hasCode(error, 'EADDRINUSE'))
    return new OperatorError(`Port ${port} is already in use on ${host}. Stop what uses it, or set PORT.`);
  if (hasCode(error, 'EACCES'))
    return new OperatorError(`PORT ${port} needs privileges that this user lacks.`);
  return new OperatorError(`HOST ${host} is not an address of this machine: ${messageOf(error)}.`);
}

/** Finds a busy port before the slow steps, and not after them. */
function checkPort(settings: Settings): Promise<void> {
  return new Promise((resolve, reject) => {
    const probe = createServer().once('error', (error) => reject(cannotListen(error, settings)));
    probe.listen(settings.port, settings.host, () => probe.close(() => resolve()));
  });
}

/** Runs these parts of the product in this process, or else all of it. */
export async function serve(options: Options & { parts?: readonly string[] }): Promise<RunningServer> {
  const { settings, parts = ALL_PARTS } = options;
  const remote = remoteSubgraphs(parts, settings);
  await checkPort(settings);

  const services = await openInstallation({ ...options, hasSubscribers: parts.includes('gateway') });
  const running: Running = { services };
  let stopping: Promise<boolean> | undefined;
  const stop = () => (stopping ??= stopGracefully(running));

  try {
    if (parts.includes('worker')) running.worker = await startWorker(services);
    running.port = await createPort(services, authenticator, { parts, remote, worker: running.worker });
    const { app } = running.port;
    await app.listen({ port: settings.port, host: settings.host }).catch((error: unknown) => {
      throw cannotListen(error, settings);
    });

    const { port } = app.server.address() as AddressInfo;
    // PORT=0 leaves the choice to the system, so only now is the address known.
    settings.publicUrl = settings.publicUrl.replace(/:0$/, `:${port}`);
    return { services, port, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}
