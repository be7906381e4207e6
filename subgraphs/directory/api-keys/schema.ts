import { z } from 'zod';
import { enumType } from '../../../platform/graphql/arguments.ts';
import { declareEntity, typeOf } from '../../../platform/graphql/entity-types.ts';
import { declareReads, isSet } from '../../../platform/graphql/lists.ts';
import { mutation } from '../../../platform/graphql/operations.ts';
import { input } from '../../../platform/input/define.ts';
import { id, instant, line } from '../../../platform/input/fields.ts';
import { builder } from '../builder.ts';
import { role } from '../users/roles.ts';
import { users } from '../users/user.ts';
import { apiKeys, createApiKey, revokeApiKey, type IssuedKey } from './api-key.ts';

const ApiKey = declareEntity(builder, apiKeys, {
  description: 'Lets a program act as a user. Users see their own keys, and administrators see all.',
  fields: (t) => ({
    name: t.exposeString('name'),
    prefix: t.exposeString('prefix', { description: 'The start of the secret, by which to recognise it.' }),
    role: t.expose('role', {
      type: enumType(builder, role),
      nullable: true,
      description: "Null follows the user's role.",
    }),
    user: t.field({
      type: typeOf(builder, users),
      resolve: (key, _, context) => users.require(context, key.userId),
    }),
    expiresAt: t.expose('expiresAt', {
      description: 'Null if it never expires.',
      type: 'DateTime',
      nullable: true,
    }),
    lastUsedAt: t.expose('lastUsedAt', { type: 'DateTime', nullable: true, description: 'To the minute.' }),
    revokedAt: t.expose('revokedAt', { type: 'DateTime', nullable: true }),
  }),
});

declareReads(builder, apiKeys, {
  filter: { userId: id, isRevoked: z.boolean() },
  where: ({ userId, isRevoked }) => ({ userId, revokedAt: isSet(isRevoked) }),
  sort: { NAME: 'searchText' },
});

mutation(builder, 'createApiKey', {
  description: 'Makes a key that acts as the caller.',
  permission: 'profile:write',
  type: builder.objectRef<IssuedKey>('IssuedApiKey').implement({
    description: 'A new key, with its secret.',
    permission: 'profile:write',
    fields: (t) => ({
      apiKey: t.expose('apiKey', { type: ApiKey }),
      secret: t.exposeString('secret', {
        description: 'Send it as `Authorization: Bearer <secret>`. It is never shown again.',
      }),
    }),
  }),
  args: {
    input: input('CreateApiKeyInput', 'A new API key.', {
      name: line(100),
      role: role.optional().describe("A narrower role than the user's."),
      expiresAt: instant.optional().describe('By default it never expires.'),
    }),
  },
  resolve: (tx, args) => createApiKey(tx, args.input),
});

mutation(builder, 'revokeApiKey', {
  description: 'Ends a key for good, and closes the sockets that it opened.',
  permission: 'profile:write',
  type: ApiKey,
  args: { id },
  resolve: (tx, args) => revokeApiKey(tx, args.id),
});
