import { Button, Stack } from '@mui/material';
import { useInfiniteQuery } from '@tanstack/react-query';
import { useTranslate } from 'react-admin';
import { request } from '../../../api/client.ts';
import { graphql } from '../../../api/generated/gql.ts';
import { useLiveQuery } from '../../../api/live.ts';
import { RequestTranslations } from '../../translations/Translations.tsx';
import { useTicket } from '../use-ticket.ts';
import { Bubble } from './Bubble.tsx';
import { HistoryLine } from './HistoryLine.tsx';
import { MessageItem } from './MessageItem.tsx';
import { useCustomerName } from './use-customer-name.ts';

const MESSAGES = graphql(`
  query TicketMessages($ticketId: ID!, $after: String) {
    messages(
      filter: { ticketId: $ticketId }
      sort: { field: CREATED_AT, direction: DESC }
      first: 50
      after: $after
    ) {
      nodes {
        ...TimelineMessage
      }
      pageInfo {
        hasNextPage
        endCursor
      }
    }
  }
`);

const HISTORY = graphql(`
  query TicketHistory($id: ID!) {
    ticket(id: $id) {
      history {
        ...HistoryEntry
      }
    }
  }
`);

/** The messages tell these themselves. */
const TOLD_ELSEWHERE = ['created', 'messageAdded'];

export function Timeline({ canWrite }: { canWrite: boolean }) {
  const translate = useTranslate();
  const ticket = useTicket();
  const history =
    useLiveQuery(HISTORY, { id: ticket.id }, { refreshOn: ['Ticket'] }).data?.ticket?.history ?? [];
  const { data, hasNextPage, fetchNextPage } = useInfiniteQuery({
    queryKey: ['timeline', ticket.id],
    queryFn: async ({ pageParam }) =>
      (await request(MESSAGES, { ticketId: ticket.id, after: pageParam })).messages,
    initialPageParam: null as string | null,
    getNextPageParam: (page) => (page?.pageInfo.hasNextPage ? page.pageInfo.endCursor : null),
    meta: {
      refreshOn: [
        'Ticket',
        'Message',
        'Attachment',
        'OutgoingMail',
        'IncomingMail',
        'SmsDelivery',
        'Translation',
      ],
    },
  });

  const messages = data?.pages.flatMap((page) => page?.nodes ?? []) ?? [];
  const customerName = useCustomerName(
    ticket.contact,
    ticket.visitors.find(({ isOpener }) => isOpener),
  );
  const since = hasNextPage ? (messages.at(-1)?.createdAt ?? '') : '';
  const events = history.filter(
    ({ action, changes, createdAt }) =>
      !TOLD_ELSEWHERE.includes(action) && (action !== 'updated' || changes.length > 0) && createdAt >= since,
  );
  const items = [...messages, ...events].sort((a, b) => (a.createdAt + a.id < b.createdAt + b.id ? -1 : 1));

  return (
    <Stack component="section" aria-label={translate('tickets.timeline.label')} sx={{ gap: 1.25 }}>
      <Bubble
        voice={ticket.openedBy || ticket.origin === 'SYSTEM' ? 'staff' : 'customer'}
        name={
          ticket.openedBy?.name ??
          (ticket.origin === 'SYSTEM' ? translate('tickets.timeline.system') : customerName)
        }
        avatarUrl={ticket.openedBy?.avatarUrl}
        at={ticket.openedAt}
        html={ticket.body.html}
        mail={ticket.incomingMail}
        attachments={ticket.attachments}
        below={<RequestTranslations id={ticket.id} />}
      />
      {hasNextPage && (
        <Button onClick={() => void fetchNextPage()}>{translate('tickets.timeline.earlier')}</Button>
      )}
      {items.map((item) =>
        'action' in item ? (
          <HistoryLine key={item.id} entry={item} />
        ) : (
          <MessageItem key={item.id} message={item} canWrite={canWrite} />
        ),
      )}
    </Stack>
  );
}
