import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { request } from '../../api/client.ts';
import { graphql } from '../../api/generated/gql.ts';
import type { PresenceStatus, TeamPresenceQuery } from '../../api/generated/graphql.ts';

export const STATUSES: PresenceStatus[] = ['ONLINE', 'BUSY', 'AWAY', 'OFFLINE'];

const TEAM = graphql(`
  query TeamPresence($after: String) {
    users(filter: { isActive: true }, first: 100, after: $after) {
      nodes {
        id
        name
        presence {
          status
          message
          lastSeenAt
        }
      }
      pageInfo {
        hasNextPage
        endCursor
      }
    }
  }
`);

export type Colleague = NonNullable<TeamPresenceQuery['users']>['nodes'][number];

async function fetchTeam(after?: string | null): Promise<Colleague[]> {
  const { users } = await request(TEAM, { after });
  if (!users) return [];
  const { hasNextPage, endCursor } = users.pageInfo;
  return hasNextPage ? [...users.nodes, ...(await fetchTeam(endCursor))] : users.nodes;
}

/** Every active user by name, kept current. The board, the switch and all dots share this one read. */
export function useTeam(): UseQueryResult<Colleague[]> {
  return useQuery({
    queryKey: ['team presence'],
    queryFn: () => fetchTeam(),
    staleTime: Infinity,
    meta: { refreshOn: ['Presence', 'User'] },
  });
}

export function usePresenceOf(userId: string | undefined): Colleague['presence'] | undefined {
  return useTeam().data?.find(({ id }) => id === userId)?.presence;
}
