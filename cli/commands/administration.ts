import { randomUUID } from 'node:crypto';
import { systemCaller } from '../../platform/access/caller.ts';
import { createContext, type Context } from '../../platform/context.ts';
import { ApiError, OperatorError } from '../../platform/errors.ts';
import { maskError } from '../../platform/mask-error.ts';
import type { Services } from '../../platform/services.ts';
import { readEnvironment } from '../../platform/settings/settings.ts';
import {
  authenticator,
  createOrganizationWithKey,
  loadSampleData,
  passwordResetLink,
} from '../../subgraphs/directory/index.ts';
import { withInstallation } from '../installation.ts';

/** What the command line calls the fields that an error may name. */
const OPTION_NAMES: Record<string, string> = {
  slug: '--slug',
  name: '--name',
  timeZone: '--time-zone',
  currency: '--currency',
  'owner.name': '--owner-name',
  'owner.email': '--owner-email',
  'owner.password': 'OWNER_PASSWORD',
  email: '--email',
};

function administer<Result>(work: (services: Services) => Promise<Result>): Promise<Result> {
  return withInstallation((services) =>
    work(services).catch((error: unknown) => {
      if (error instanceof OperatorError) throw error;
      const { message, extensions }: ApiError = maskError(error, services.log, randomUUID());
      const problems = extensions.fields?.map(
        (field) => `${OPTION_NAMES[field.path] ?? field.path}: ${field.message}`,
      );
      throw new OperatorError(problems?.join(' ') || message);
    }),
  );
}

async function inOrganization(services: Services, slug: string | undefined): Promise<Context> {
  const id = await authenticator.findOrganization(services, { slug, hostname: '' });
  if (!id)
    throw new OperatorError(
      'Name an organisation with --org <slug>, or make one with "ledgerdesk org create".',
    );
  return createContext(services, systemCaller(id), randomUUID());
}

interface OrganizationOptions {
  slug: string;
  name: string;
  ownerEmail: string;
  ownerName?: string;
  timeZone?: string;
  currency?: string;
  json?: boolean;
}

export function createOrganization({
  ownerEmail,
  ownerName,
  json,
  ...organization
}: OrganizationOptions): Promise<void> {
  const password = readEnvironment().OWNER_PASSWORD || undefined;
  const owner = { email: ownerEmail, name: ownerName ?? (ownerEmail.split('@')[0] || 'Owner'), password };

  return administer(async (services) => {
    const created = await createOrganizationWithKey(services, { ...organization, owner });
    if (json) return console.log(JSON.stringify(created));

    console.log(`Created ${organization.name}.\nThe owner's API key, shown only now: ${created.apiKey}`);
    if (password) return;
    const link = await passwordResetLink(await inOrganization(services, organization.slug), ownerEmail);
    console.log(`The owner chooses a password at ${link}`);
  });
}

export function resetPassword({ email, org }: { email: string; org?: string }): Promise<void> {
  return administer(async (services) => {
    const link = await passwordResetLink(await inOrganization(services, org), email);
    console.log(`This link sets a new password. It works once, within an hour.\n${link}`);
  });
}

export function demo({ org }: { org?: string }): Promise<void> {
  return administer(async (services) => {
    await (await inOrganization(services, org)).transaction(loadSampleData);
    console.log('Added the sample data.');
  });
}

export async function migrate(): Promise<void> {
  await withInstallation(() => Promise.resolve(), console.log);
  console.log('The database is up to date.');
}
