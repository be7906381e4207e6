import { enumType } from '../../../platform/graphql/arguments.ts';
import { declareEntity, typeOf } from '../../../platform/graphql/entity-types.ts';
import { declareReads } from '../../../platform/graphql/lists.ts';
import { mutation } from '../../../platform/graphql/operations.ts';
import { input } from '../../../platform/input/define.ts';
import { email, id } from '../../../platform/input/fields.ts';
import { builder } from '../builder.ts';
import { role } from '../users/roles.ts';
import { users } from '../users/user.ts';
import { invitations, invite, type IssuedInvitation } from './invitation.ts';

const Invitation = declareEntity(builder, invitations, {
  description: 'An offer to become a user that has not been taken up yet.',
  fields: (t) => ({
    email: t.exposeString('email'),
    role: t.expose('role', { type: enumType(builder, role) }),
    expiresAt: t.expose('expiresAt', { type: 'DateTime' }),
    invitedBy: t.field({
      type: typeOf(builder, users),
      nullable: true,
      resolve: (invitation, _, context) => users.load(context, invitation.invitedById),
    }),
  }),
});

declareReads(builder, invitations, { sort: { EMAIL: 'email', EXPIRES_AT: 'expiresAt' } });

mutation(builder, 'createInvitation', {
  description: 'Mails someone a link with which to join. It replaces an earlier invitation to that address.',
  permission: 'users:manage',
  type: builder.objectRef<IssuedInvitation>('IssuedInvitation').implement({
    description: 'A new invitation, with its link.',
    permission: 'users:manage',
    fields: (t) => ({
      invitation: t.expose('invitation', { type: Invitation }),
      link: t.exposeString('link', {
        description: 'To pass on by hand where no mail is sent. It is never shown again.',
      }),
    }),
  }),
  args: { input: input('CreateInvitationInput', 'Whom to invite, and as what.', { email, role }) },
  resolve: (tx, args) => invite(tx, args.input),
});

mutation(builder, 'deleteInvitation', {
  description: 'Withdraws an invitation, and returns its id.',
  permission: 'users:manage',
  type: 'ID',
  args: { id },
  resolve: async (tx, args) => invitations.delete(tx, await invitations.lock(tx, args.id)),
});
