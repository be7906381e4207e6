import { readEnvironment } from '../../platform/settings/settings.ts';
import {
  createOrganizationWithKey,
  loadSampleData,
  passwordResetLink,
  resetTwoFactorOf,
} from '../../subgraphs/directory/index.ts';
import { withInstallation } from '../installation.ts';
import { administer, inOrganization } from './administer.ts';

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

export function resetTwoFactor({ email, org }: { email: string; org?: string }): Promise<void> {
  return administer(async (services) => {
    await resetTwoFactorOf(await inOrganization(services, org), email);
    console.log('Two-factor sign-in is off for this user, and their sessions are ended.');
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
