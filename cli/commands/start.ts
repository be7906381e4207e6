import { isIP } from 'node:net';
import { loadSettings, readEnvironment } from '../../platform/settings/settings.ts';
import { setUpLink } from '../../subgraphs/directory/index.ts';
import { keepHeapSmall } from '../heap.ts';
import { ALL_PARTS, checkSharedSettings, isWhole, parseParts } from '../parts.ts';
import { serve, type RunningServer } from '../serve.ts';

/** The handlers stay, because a terminal and npm both pass on one Ctrl-C. */
function stopRequested(): Promise<void> {
  return new Promise((resolve) => {
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => resolve());
  });
}

async function greeting(
  { services, port }: RunningServer,
  parts: readonly string[],
  hasPublicUrl: boolean,
): Promise<string> {
  const { host, publicUrl, smtpUrl, s3, dataDir, redisUrl } = services.settings;
  const isSplit = !isWhole(parts);
  const isGateway = parts.includes('gateway');
  const link = isGateway && (await setUpLink(services));
  const address = `http://${isIP(host) === 6 ? `[${host}]` : host}:${port}`;
  const paragraphs = [
    `Ledgerdesk is running${isSplit ? ` ${parts.join(', ')} at ${address}` : ''}. Ctrl-C stops it.`,
    isGateway && `  Back office  ${publicUrl}/admin\n  GraphQL API  ${publicUrl}/graphql`,
    parts.includes('worker') && !smtpUrl && 'SMTP_URL is not set, so outgoing mail waits in the outbox.',
    isSplit && !hasPublicUrl && `PUBLIC_URL is not set, so links made here point to ${publicUrl}.`,
    isSplit && !s3 && `S3_URL is not set, so every process must share the files in ${dataDir}.`,
    isSplit && !redisUrl && 'REDIS_URL is not set, so each process counts rate limits alone.',
    link && `Set up your organisation with this link. It works once.\n\n  ${link}`,
  ];
  return `\n${paragraphs.filter(Boolean).join('\n\n')}\n`;
}

export async function start({ only }: { only?: string }): Promise<void> {
  const stopping = stopRequested();
  const parts = only === undefined ? ALL_PARTS : parseParts(only);
  const environment = readEnvironment();
  if (!isWhole(parts)) checkSharedSettings(environment);
  const settings = loadSettings(environment);
  const server = await serve({ settings, parts, report: (step) => console.log(`${step}...`) });

  try {
    console.log(await greeting(server, parts, Boolean(environment.PUBLIC_URL)));
    keepHeapSmall();
    await stopping;
    console.log('Stopping...');
  } finally {
    // What outlived the deadline would keep the process alive.
    if (!(await server.stop())) process.exit(1);
  }
}
