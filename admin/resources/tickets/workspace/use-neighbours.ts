import { useQuery } from '@tanstack/react-query';
import { useStore, type ListParams } from 'react-admin';
import { request } from '../../../api/client.ts';
import { sortOf } from '../../../api/data-provider.ts';
import { graphql } from '../../../api/generated/gql.ts';
import type { QueueOrderQueryVariables } from '../../../api/generated/graphql.ts';
import { toInput, type Values } from '../../../api/inputs.ts';
import { DEFAULT_SORT, QUEUES, useQueue } from '../queues/queues.ts';

const QUEUE_ORDER = graphql(`
  query QueueOrder($filter: TicketFilter, $sort: TicketSort, $offset: Int) {
    tickets(filter: $filter, sort: $sort, offset: $offset, first: 100) {
      nodes {
        id
      }
    }
  }
`);

/** The order stays as it was when the agent left the list, so that answering a ticket does not reshuffle it. */
export function useNeighbours(id: string): { previous?: string; next?: string } {
  const [queue] = useQueue();
  const [list] = useStore<Partial<ListParams>>('tickets.listParams', {});
  const variables = {
    filter: toInput('TicketFilter', { ...(list.filter as Values), ...QUEUES[queue] }),
    sort: sortOf('Ticket', list.sort && list.order ? { field: list.sort, order: list.order } : DEFAULT_SORT),
    offset: ((list.page ?? 1) - 1) * (list.perPage ?? 0),
  } as QueueOrderQueryVariables;

  const { data } = useQuery({
    queryKey: ['queueOrder', variables],
    queryFn: () => request(QUEUE_ORDER, variables),
    staleTime: 'static',
    gcTime: 500,
  });
  const ids = data?.tickets?.nodes.map((ticket) => ticket.id) ?? [];
  const position = ids.indexOf(id);
  return { previous: ids[position - 1], next: ids[position + 1] };
}
