import { request } from '../../../api/client.ts';
import { graphql } from '../../../api/generated/gql.ts';
import { useAction } from '../../../components/use-action.ts';
import { useTicket } from '../use-ticket.ts';

const REQUEST = graphql(`
  mutation RequestTicketClosure($id: ID!) {
    requestTicketClosure(id: $id) {
      id
    }
  }
`);
const CANCEL = graphql(`
  mutation CancelTicketClosure($id: ID!) {
    cancelTicketClosure(id: $id) {
      id
    }
  }
`);

/** The menu item that requests a closure, or calls off one that is under way. */
export function useClosureAction(): { label: string; onClick: () => void } | false {
  const { id, isOpen, closureRequestedAt, closureWarnings } = useTicket();
  const isPending = Boolean(closureRequestedAt) || closureWarnings.length > 0;
  const { mutate } = useAction<void, unknown>(() =>
    isPending ? request(CANCEL, { id }) : request(REQUEST, { id }),
  );
  return (
    isOpen && {
      label: isPending ? 'tickets.cancelClosure' : 'tickets.requestClosure',
      onClick: () => mutate(),
    }
  );
}
