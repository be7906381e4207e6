import { randomUUID } from 'node:crypto';
import { v7 as uuidv7 } from 'uuid';
import { z } from 'zod';
import { systemCaller } from '../../../platform/access/caller.ts';
import { createContext, type Transaction } from '../../../platform/context.ts';
import type { User } from '../../../platform/database/generated/client.ts';
import { parseInput } from '../../../platform/input/define.ts';
import { currency, email, line, timeZone } from '../../../platform/input/fields.ts';
import type { Services } from '../../../platform/services.ts';
import { createApiKey } from '../api-keys/api-key.ts';
import { hashPassword, newPassword } from '../sign-in/passwords.ts';
import { users } from '../users/user.ts';
import { organizations } from './organization.ts';

export const newOrganization = z.object({
  slug: line(63).regex(/^[a-z0-9]+(-[a-z0-9]+)*$/, 'Use lower-case letters, digits and hyphens.'),
  name: line(200),
  timeZone: timeZone.optional(),
  currency: currency.optional(),
  owner: z.object({ name: line(200), email, password: newPassword.optional() }),
});

/** Makes an organisation that works at once, and runs `then` in the same transaction, as its owner. */
export async function createOrganization<Result>(
  services: Services,
  { owner: { password, ...owner }, ...organization }: z.output<typeof newOrganization>,
  then: (tx: Transaction, owner: User) => Promise<Result>,
): Promise<Result> {
  const passwordHash = password ? await hashPassword(password) : null;
  const [organizationId, ownerId] = [uuidv7(), uuidv7()];

  return createContext(services, systemCaller(organizationId, ownerId), randomUUID()).transaction(
    async (tx) => {
      await organizations.create(tx, organization);
      const user = await users.create(tx, { ...owner, id: ownerId, role: 'OWNER', passwordHash });
      for (const subgraph of services.subgraphs) await subgraph.addDefaults?.(tx);
      return then(tx, user);
    },
  );
}

export async function createOrganizationWithKey(
  services: Services,
  given: z.input<typeof newOrganization>,
): Promise<{ organizationId: string; userId: string; apiKey: string }> {
  return createOrganization(services, parseInput(newOrganization, given), async (tx, owner) => {
    const { secret } = await createApiKey(tx, { name: 'First key' });
    return { organizationId: tx.organizationId, userId: owner.id, apiKey: secret };
  });
}
