import { loadSettings, readEnvironment } from '../../platform/settings/settings.ts';
import { setUpLink } from '../../subgraphs/directory/index.ts';
import { serve } from '../serve.ts';

/** The handlers stay, because a terminal and npm both pass on one Ctrl-C. */
function stopRequested(): Promise<void> {
  return new Promise((resolve) => {
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => resolve());
  });
}

export async function start(): Promise<void> {
  const stopping = stopRequested();
  const settings = loadSettings(readEnvironment());
  const server = await serve({ settings, report: (step) => console.log(`${step}...`) });

  try {
    const link = await setUpLink(server.services);
    const lines = [
      'Ledgerdesk is running. Ctrl-C stops it.',
      '',
      `  Back office  ${settings.publicUrl}/admin`,
      `  GraphQL API  ${settings.publicUrl}/graphql`,
      ...(settings.smtpUrl ? [] : ['', 'SMTP_URL is not set, so outgoing mail waits in the outbox.']),
      ...(link ? ['', 'Set up your organisation with this link. It works once.', '', `  ${link}`] : []),
    ];
    console.log(`\n${lines.join('\n')}\n`);
    await stopping;
    console.log('Stopping...');
  } finally {
    await server.stop();
  }
}
