#!/usr/bin/env node
import { Command } from 'commander';
import { OperatorError } from '../platform/errors.ts';
import { packageVersion } from '../platform/package.ts';

// graphql-js leaves out its slow self-checks only if this is set before it loads.
process.env.NODE_ENV ??= 'production';

// Commands load when they are run, so that help comes at once and only `start` loads the gateway.
const administration = () => import('./commands/administration.ts');
type Options<Name extends keyof Awaited<ReturnType<typeof administration>>> = Parameters<
  Awaited<ReturnType<typeof administration>>[Name]
>[0];

const ORG_OPTION = ['--org <slug>', 'the organisation, if there is more than one'] as const;

const program = new Command('ledgerdesk')
  .description('A self-hosted back office for service companies.')
  .version(packageVersion());

program
  .command('start')
  .description('start the database, migrate it, and serve the API and the back office')
  .option('--only <parts>', 'run just these: gateway, worker or subgraph names, separated by commas')
  .action(async (options: { only?: string }) => (await import('./commands/start.ts')).start(options));

program
  .command('migrate')
  .description('bring the database up to date')
  .action(async () => (await administration()).migrate());

program
  .command('backup')
  .description('write the database and the files to one archive, also while the server runs')
  .argument('<file>', 'the archive to write, such as backup.tar.gz')
  .option('--overwrite', 'replace the file if it exists')
  .option('--skip-damaged-files', 'leave out, and list, stored files that are missing or damaged')
  .action(async (file: string, options: { overwrite?: boolean; skipDamagedFiles?: boolean }) =>
    (await import('./commands/backup.ts')).backup(file, options),
  );

program
  .command('restore')
  .description('load an archive into an installation that has no organisation')
  .argument('<file>', 'an archive that backup wrote')
  .option('--accept-different-key', "go on without the archive's secret key, and lose what it encrypted")
  .action(async (file: string, options: { acceptDifferentKey?: boolean }) =>
    (await import('./commands/backup.ts')).restore(file, options),
  );

program
  .command('org')
  .description('manage organisations')
  .command('create')
  .description(
    "create an organisation, its owner and an API key; the owner's password is read from OWNER_PASSWORD",
  )
  .requiredOption('--slug <slug>', 'its short name in addresses')
  .requiredOption('--name <name>', 'its full name')
  .requiredOption('--owner-email <address>', "the owner's mail address")
  .option('--owner-name <name>', "the owner's name")
  .option('--time-zone <zone>', 'an IANA time zone (default: UTC)')
  .option('--currency <code>', 'an ISO 4217 currency (default: EUR)')
  .option('--json', 'print {organizationId, userId, apiKey}')
  .action(async (options: Options<'createOrganization'>) =>
    (await administration()).createOrganization(options),
  );

const user = program.command('user').description('manage users');

user
  .command('reset-password')
  .description('print a link that sets a new password')
  .requiredOption('--email <address>', "the user's mail address")
  .option(...ORG_OPTION)
  .action(async (options: Options<'resetPassword'>) => (await administration()).resetPassword(options));

user
  .command('reset-two-factor')
  .description('turn two-factor sign-in off for someone who is locked out')
  .requiredOption('--email <address>', "the user's mail address")
  .option(...ORG_OPTION)
  .action(async (options: Options<'resetTwoFactor'>) => (await administration()).resetTwoFactor(options));

program
  .command('demo')
  .description('add fictional sample data to an organisation')
  .option(...ORG_OPTION)
  .action(async (options: Options<'demo'>) => (await administration()).demo(options));

program
  .command('evaluate')
  .description('ask the evaluation questions, and exit with 2 if an answer regressed')
  .option(...ORG_OPTION)
  .option('--json', 'print the counts and every result')
  .action(async (options: { org?: string; json?: boolean }) =>
    (await import('./commands/evaluate.ts')).evaluate(options),
  );

try {
  await program.parseAsync();
} catch (error) {
  console.error(error instanceof OperatorError ? `ledgerdesk: ${error.message}` : error);
  process.exitCode = 1;
}
