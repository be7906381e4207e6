import { userIdOf } from '../../../platform/access/caller.ts';
import type { PresenceStatus } from '../../../platform/database/generated/client.ts';
import { enumType } from '../../../platform/graphql/arguments.ts';
import { foreignType, referenceTo } from '../../../platform/graphql/entity-types.ts';
import { mutation, query, subscription } from '../../../platform/graphql/operations.ts';
import { enumeration, input } from '../../../platform/input/define.ts';
import { blankable, line } from '../../../platform/input/fields.ts';
import { builder } from '../builder.ts';
import { presenceOf, presences, type UserPresence } from './presence.ts';
import { heartbeat, setPresence } from './set-presence.ts';

const status = enumeration<PresenceStatus>('PresenceStatus', 'Whether a user can be reached.', {
  ONLINE: 'At work and available.',
  AWAY: 'Stepped out.',
  BUSY: 'At work, but not to be disturbed.',
  OFFLINE: 'Not at work, or not heard from for five minutes.',
});

const User = foreignType(builder, 'User');

export const PresenceType = builder.objectRef<UserPresence>('Presence').implement({
  description: 'What a user tells colleagues about their availability.',
  permission: presences.permission,
  fields: (t) => ({
    userId: t.exposeID('userId'),
    user: t.field({ type: User, nullable: true, resolve: ({ userId }) => referenceTo(userId) }),
    status: t.expose('status', { type: enumType(builder, status) }),
    message: t.exposeString('message', { nullable: true, description: 'A note, like "Back at two".' }),
    lastSeenAt: t.expose('lastSeenAt', {
      type: 'DateTime',
      nullable: true,
      description: 'The last heartbeat or change. Null if there was none.',
    }),
  }),
});

builder.objectField(User, 'presence', (t) =>
  t.field({
    description: 'Whether they can be reached now.',
    permission: presences.permission,
    type: PresenceType,
    nullable: true,
    resolve: (user, _, context) => presenceOf(context, user.id),
  }),
);

query(builder, 'myPresence', {
  description: "The caller's own presence.",
  permission: presences.permission,
  type: PresenceType,
  resolve: (context) => presenceOf(context, userIdOf(context.caller)),
});

mutation(builder, 'setMyPresence', {
  description: "Replaces the caller's status and message.",
  permission: 'scheduling:write',
  type: PresenceType,
  args: {
    input: input('SetMyPresenceInput', 'A status, and the message that goes with it.', {
      status,
      message: blankable(line(100)).describe('Without one, the previous message is cleared.'),
    }),
  },
  resolve: (tx, args) => setPresence(tx, userIdOf(tx.caller), args.input),
});

mutation(builder, 'heartbeat', {
  description: 'Says that the caller is still there. Send one a minute, and never two within 30 seconds.',
  permission: 'scheduling:write',
  type: PresenceType,
  resolve: (tx) => heartbeat(tx, userIdOf(tx.caller)),
});

subscription(builder, 'presenceChanged', {
  description: "Any user's presence, when they set it, fall silent or come back.",
  permission: presences.permission,
  type: PresenceType,
  select: ({ entity, links }) => (entity === presences.name ? links?.userId : undefined),
  resolve: presenceOf,
});
