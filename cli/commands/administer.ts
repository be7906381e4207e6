import { randomUUID } from 'node:crypto';
import { systemCaller } from '../../platform/access/caller.ts';
import { createContext, type Context } from '../../platform/context.ts';
import { OperatorError, type ApiError } from '../../platform/errors.ts';
import { maskError } from '../../platform/mask-error.ts';
import type { Services } from '../../platform/services.ts';
import { authenticator } from '../../subgraphs/directory/index.ts';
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

export function administer<Result>(work: (services: Services) => Promise<Result>): Promise<Result> {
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

export async function inOrganization(services: Services, slug: string | undefined): Promise<Context> {
  const id = await authenticator.findOrganization(services, { slug, hostname: '' });
  if (!id)
    throw new OperatorError(
      'Name an organisation with --org <slug>, or make one with "ledgerdesk org create".',
    );
  return createContext(services, systemCaller(id), randomUUID());
}
