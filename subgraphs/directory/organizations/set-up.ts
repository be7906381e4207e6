import { z } from 'zod';
import type { User } from '../../../platform/database/generated/client.ts';
import { sql } from '../../../platform/database/scope.ts';
import { fold } from '../../../platform/entities/search-text.ts';
import { conflict, invalidField } from '../../../platform/errors.ts';
import { deriveKey, isSameSecret } from '../../../platform/secrets.ts';
import type { Services } from '../../../platform/services.ts';
import { backOfficeLink } from '../sign-in/links.ts';
import { newPassword } from '../sign-in/passwords.ts';
import { createOrganization, newOrganization } from './create-organization.ts';
import { loadSampleData } from './load-sample-data.ts';

export const setUpRequest = newOrganization.omit({ slug: true }).extend({
  token: z.string(),
  owner: newOrganization.shape.owner.extend({ password: newPassword }),
  withSampleData: z.boolean().default(false),
});

const tokenOf = ({ settings }: Services) => deriveKey(settings.secretKey, 'set-up').toString('base64url');

export async function needsSetUp({ database }: Services): Promise<boolean> {
  return (await database.unscoped.organization.findFirst({ select: { id: true } })) === null;
}

/** Good only while there is no organisation, and so only once. */
export async function setUpLink(services: Services): Promise<string | null> {
  return (await needsSetUp(services)) ? backOfficeLink(services, 'set-up', tokenOf(services)) : null;
}

export async function setUp(
  services: Services,
  { token, withSampleData, ...organization }: z.output<typeof setUpRequest>,
): Promise<User> {
  if (!isSameSecret(token, tokenOf(services))) {
    throw invalidField('token', 'Open the set-up link that Ledgerdesk printed when it started.');
  }
  const alreadyDone = () => conflict('Ledgerdesk is already set up. Sign in instead.');
  if (!(await needsSetUp(services))) throw alreadyDone();

  const slug =
    fold(organization.name)
      .slice(0, 63)
      .match(/[a-z0-9]+/g)
      ?.join('-') ?? 'main';
  return createOrganization(services, { ...organization, slug }, async (tx, owner) => {
    // Of two who race, the second waits here and then sees the first one's organisation.
    await tx.db.$sql(() => sql`select pg_advisory_xact_lock(hashtextextended('ledgerdesk:set-up', 0))::text`);
    if (!(await needsSetUp(services))) throw alreadyDone();
    if (withSampleData) await loadSampleData(tx);
    return owner;
  });
}
