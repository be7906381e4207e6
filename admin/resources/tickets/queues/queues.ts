import { useStore, type SortPayload } from 'react-admin';
import type { TicketFilter } from '../../../api/generated/graphql.ts';

/** Each is named after its count. */
export const QUEUES = {
  open: { isOpen: true },
  mine: { isOpen: true, isMine: true },
  inMyTeams: { isOpen: true, isInMyTeams: true },
  unassigned: { isOpen: true, isAssigned: false },
  overdue: { isOverdue: true },
  closed: { isOpen: false },
  total: {},
} satisfies Record<string, TicketFilter>;

export type Queue = keyof typeof QUEUES;

export const DEFAULT_SORT: SortPayload = { field: 'updatedAt', order: 'DESC' };

export const useQueue = () => useStore<Queue>('tickets.queue', 'open');
