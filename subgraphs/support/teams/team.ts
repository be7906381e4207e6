import type { Context, Transaction } from '../../../platform/context.ts';
import type { Team } from '../../../platform/database/generated/client.ts';
import { Entity } from '../../../platform/entities/entity.ts';
import { loadMany } from '../../../platform/loader.ts';
import { requireActiveUsers } from '../directory.ts';

export const teams = new Entity({
  model: 'Team',
  table: 'support.teams',
  permission: 'support:read',
  label: (team) => team.name,
  search: ['name', 'description'],
});

export const loadMembers = loadMany(
  ({ db }, ids) =>
    db.teamMember.findMany({
      where: { teamId: { in: ids } },
      include: { user: { select: { name: true, isActive: true } } },
      orderBy: { id: 'asc' },
    }),
  (member) => member.teamId,
);

export async function activeMemberIds(context: Context, teamId: string | null): Promise<string[]> {
  const members = teamId ? await loadMembers(context, teamId) : [];
  return members.filter(({ user }) => user.isActive).map(({ userId }) => userId);
}

/** Takes a team that is locked or new. `choose` gets the ids of its members, and gives those it should have. */
export async function changeMembers(
  tx: Transaction,
  team: Team,
  path: string,
  choose: (userIds: string[]) => string[],
): Promise<Team> {
  const before = await loadMembers(tx, team.id);
  const had = before.map(({ userId }) => userId);
  const wanted = [...new Set(choose(had))];
  const added = await requireActiveUsers(
    tx,
    wanted.filter((userId) => !had.includes(userId)),
    path,
  );
  const kept = before.filter(({ userId }) => wanted.includes(userId));
  if (added.length === 0 && kept.length === before.length) return team;

  await tx.db.teamMember.deleteMany({ where: { teamId: team.id, userId: { notIn: wanted } } });
  await tx.db.teamMember.createMany({ data: added.map((user) => ({ teamId: team.id, userId: user.id })) });
  await teams.recordChange(tx, team, 'membersChanged', {
    before: { members: before.map(({ user }) => user.name) },
    after: { members: [...kept.map(({ user }) => user), ...added].map(({ name }) => name) },
  });
  return team;
}
