import { z } from 'zod';
import { userIdOf } from '../../../platform/access/caller.ts';
import { PERMISSIONS } from '../../../platform/access/permissions.ts';
import { enumType } from '../../../platform/graphql/arguments.ts';
import { declareEntity } from '../../../platform/graphql/entity-types.ts';
import { declareReads } from '../../../platform/graphql/lists.ts';
import { mutation, query } from '../../../platform/graphql/operations.ts';
import { updateInput } from '../../../platform/input/define.ts';
import { blankable, email, id, language, line } from '../../../platform/input/fields.ts';
import { builder } from '../builder.ts';
import { resetTwoFactor } from '../sign-in/two-factor/manage.ts';
import { avatarUrlOf, removeAvatar } from './avatar.ts';
import { changeUser } from './change-user.ts';
import { role, rolesWith } from './roles.ts';
import { users } from './user.ts';

const profile = { name: line(200), language: blankable(language) };

const User = declareEntity(builder, users, {
  description: 'A member of staff. Users are deactivated, never deleted, so that history keeps its authors.',
  fields: (t) => ({
    name: t.exposeString('name'),
    email: t.exposeString('email'),
    avatarUrl: t.string({
      description:
        "Their picture, from the server's root. It needs the same credentials. Null if they have none.",
      nullable: true,
      resolve: avatarUrlOf,
    }),
    role: t.expose('role', { type: enumType(builder, role) }),
    language: t.exposeString('language', { nullable: true, description: "Null follows the organisation's." }),
    isActive: t.exposeBoolean('isActive', { description: 'False once they may no longer sign in.' }),
    hasTwoFactor: t.exposeBoolean('hasTwoFactor', { description: 'Whether signing in also takes a code.' }),
    hasSingleSignOn: t.boolean({
      description: 'Whether they are linked to an account at the identity provider.',
      resolve: (user) => user.oidcSubject !== null,
    }),
  }),
});

declareReads(builder, users, {
  filter: { role, isActive: z.boolean(), hasTwoFactor: z.boolean() },
  sort: { NAME: 'searchText', EMAIL: 'email' },
  defaultSort: { field: 'NAME', direction: 'ASC' },
});

query(builder, 'me', {
  description: 'The user who is signed in, or to whom the API key belongs.',
  permission: 'directory:read',
  type: User,
  resolve: (context) => users.load(context, userIdOf(context.caller)),
});

query(builder, 'myPermissions', {
  description: 'What the caller may do, like `support:write`. An API key may have fewer than its user.',
  permission: 'directory:read',
  type: ['String'],
  resolve: ({ caller }) => [...caller.permissions],
});

query(builder, 'rolesWith', {
  description: 'The roles that have a permission, so that no other subgraph keeps a list of its own.',
  isInternal: true,
  permission: 'directory:read',
  type: [enumType(builder, role)],
  args: { permission: z.string().pipe(z.enum(PERMISSIONS)) },
  resolve: (_, { permission }) => rolesWith(permission),
});

mutation(builder, 'updateMyProfile', {
  description: "Changes the caller's own name or language.",
  permission: 'profile:write',
  type: User,
  args: { input: updateInput('UpdateMyProfileInput', profile) },
  resolve: async (tx, { input }) => users.update(tx, await users.lock(tx, userIdOf(tx.caller)), input),
});

mutation(builder, 'updateUser', {
  description: 'Changes a user. A new role takes effect at once, on their API keys and open sockets too.',
  permission: 'users:manage',
  type: User,
  args: { id, input: updateInput('UpdateUserInput', { ...profile, email, role }) },
  resolve: (tx, args) => changeUser(tx, args.id, args.input),
});

mutation(builder, 'removeUserAvatar', {
  description: "Deletes the picture that `POST /api/me/avatar` set. Someone else's needs `users:manage`.",
  permission: 'profile:write',
  type: User,
  args: { id },
  resolve: (tx, args) => removeAvatar(tx, args.id),
});

mutation(builder, 'deactivateUser', {
  description: 'Signs a user out everywhere, and stops their password and API keys from working.',
  permission: 'users:manage',
  type: User,
  args: { id },
  resolve: (tx, args) => changeUser(tx, args.id, { isActive: false }, 'deactivated'),
});

mutation(builder, 'reactivateUser', {
  description: 'Lets a deactivated user sign in again.',
  permission: 'users:manage',
  type: User,
  args: { id },
  resolve: (tx, args) => changeUser(tx, args.id, { isActive: true }, 'reactivated'),
});

mutation(builder, 'resetUserTwoFactor', {
  description:
    'Turns two-factor sign-in off for another user who is locked out, and signs them out. An API key cannot.',
  permission: 'users:manage',
  type: User,
  args: { id },
  resolve: (tx, args) => resetTwoFactor(tx, args.id),
});

mutation(builder, 'unlinkUserSingleSignOn', {
  description:
    "Forgets a user's account at the identity provider. Their next single sign-on is matched by mail address.",
  permission: 'users:manage',
  type: User,
  args: { id },
  resolve: (tx, args) =>
    changeUser(tx, args.id, { oidcIssuer: null, oidcSubject: null }, 'singleSignOnUnlinked'),
});
