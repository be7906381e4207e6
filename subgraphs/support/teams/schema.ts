import { z } from 'zod';
import type { TeamAssignment } from '../../../platform/database/generated/client.ts';
import { enumType } from '../../../platform/graphql/arguments.ts';
import { declareEntity } from '../../../platform/graphql/entity-types.ts';
import { declareReads } from '../../../platform/graphql/lists.ts';
import { mutation } from '../../../platform/graphql/operations.ts';
import { enumeration, input, updateInput } from '../../../platform/input/define.ts';
import { blankable, id, idList, line, text } from '../../../platform/input/fields.ts';
import { builder } from '../builder.ts';
import { requireUsers, UserType } from '../directory.ts';
import { queueHandOutFor } from './hand-out.ts';
import { changeMembers, loadMembers, teams } from './team.ts';

const userIds = idList(500);
const assignment = enumeration<TeamAssignment>(
  'TeamAssignment',
  "How a team's tickets get an assignee. Only members who are on shift and online are given one.",
  {
    MANUAL: 'Staff take or assign them.',
    IN_TURN: 'To each member, one after the other.',
    LOWEST_LOAD: 'To whoever has the fewest open tickets.',
  },
);
const fields = {
  name: line(100),
  description: blankable(text(1000)),
  assignment: assignment.optional(),
  maxOpenTickets: z
    .int()
    .min(1)
    .max(10_000)
    .nullish()
    .describe('A member with this many open tickets is handed no more. Null sets no cap.'),
  memberIds: userIds.optional().describe('All of its members.'),
};

const type = declareEntity(builder, teams, {
  description: 'A group of agents who share a queue of tickets.',
  fields: (t) => ({
    name: t.exposeString('name'),
    description: t.exposeString('description', { nullable: true }),
    assignment: t.expose('assignment', { type: enumType(builder, assignment) }),
    maxOpenTickets: t.exposeInt('maxOpenTickets', {
      nullable: true,
      description: 'A member with this many open tickets is handed no more.',
    }),
    members: t.field({
      type: [UserType],
      nullable: true,
      resolve: async (team, _, context) =>
        (await loadMembers(context, team.id)).map(({ userId }) => ({ id: userId })),
    }),
    memberCount: t.int({ resolve: async (team, _, context) => (await loadMembers(context, team.id)).length }),
  }),
});

declareReads(builder, teams, {
  filter: { memberId: id },
  where: ({ memberId }) => (memberId ? { members: { some: { userId: memberId } } } : {}),
  sort: { NAME: 'searchText' },
  defaultSort: { field: 'NAME', direction: 'ASC' },
}).addTo(UserType, 'teams', {
  description: 'The support teams that the user is in.',
  nullable: true,
  where: (user) => ({ members: { some: { userId: user.id } } }),
});

const managing = { permission: 'support:manage', type } as const;

mutation(builder, 'createTeam', {
  description: 'Adds a team.',
  ...managing,
  args: { input: input('CreateTeamInput', 'A new team.', fields) },
  resolve: async (tx, { input: { memberIds = [], ...values } }) =>
    changeMembers(tx, await teams.create(tx, values), 'memberIds', () => memberIds),
});

mutation(builder, 'updateTeam', {
  description: 'Changes a team.',
  ...managing,
  args: { id, input: updateInput('UpdateTeamInput', fields) },
  async resolve(tx, { id: teamId, input: { memberIds, ...changes } }) {
    const team = await teams.update(tx, await teams.lock(tx, teamId), changes);
    return changeMembers(tx, team, 'memberIds', (had) => memberIds ?? had);
  },
});

mutation(builder, 'addTeamMembers', {
  description: 'Adds users to a team, and keeps those who are in it.',
  ...managing,
  args: { id, userIds },
  resolve: async (tx, args) =>
    changeMembers(tx, await teams.lock(tx, args.id), 'userIds', (had) => [...had, ...args.userIds]),
});

mutation(builder, 'removeTeamMembers', {
  description: 'Takes users out of a team. They keep the tickets that are assigned to them.',
  ...managing,
  args: { id, userIds },
  async resolve(tx, args) {
    await requireUsers(tx, args.userIds, 'userIds');
    return changeMembers(tx, await teams.lock(tx, args.id), 'userIds', (had) =>
      had.filter((userId) => !args.userIds.includes(userId)),
    );
  },
});

mutation(builder, 'deleteTeam', {
  description: 'Deletes a team, and returns its id. Its tickets stay, with no team.',
  permission: 'support:manage',
  type: 'ID',
  args: { id },
  async resolve(tx, args) {
    const team = await teams.lock(tx, args.id);
    await tx.db.ticket.updateMany({ where: { teamId: team.id }, data: { teamId: null } });
    await tx.db.mailbox.updateMany({ where: { teamId: team.id }, data: { teamId: null } });
    return teams.delete(tx, team);
  },
});

mutation(builder, 'queueHandOutFor', {
  description:
    'Looks for waiting tickets for a user who has come online. False if no team of theirs hands any out.',
  isInternal: true,
  permission: 'scheduling:write',
  type: 'Boolean',
  args: { userId: id },
  resolve: (tx, { userId }) => queueHandOutFor(tx, userId),
});
