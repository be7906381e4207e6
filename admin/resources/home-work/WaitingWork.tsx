import type { ComponentProps } from 'react';
import { useCan } from '../../api/session.ts';
import { ListLink } from '../../components/ListLink.tsx';
import { Column } from '../../components/ListPage.tsx';
import { RelatedList } from '../../components/RelatedList.tsx';
import { MomentField } from '../../components/fields.tsx';
import { useFollows } from '../../shell/daily-work.ts';
import { AmountField, DayField } from '../invoices/fields.tsx';
import { FIGURES } from '../invoices/figures.ts';
import { TicketPanel } from '../tickets/TicketPanel.tsx';
import { DEFAULT_SORT, QUEUES } from '../tickets/queues/queues.ts';

function Shortlist({ children, ...list }: ComponentProps<typeof RelatedList>) {
  const all = <ListLink resource={list.resource} filter={list.filter} label="common.viewAll" />;
  return (
    <RelatedList perPage={5} actions={all} {...list}>
      <Column source="customer.name" label="fields.customer" />
      {children}
    </RelatedList>
  );
}

function Tickets() {
  return useCan('support:write') ? (
    <TicketPanel
      isNarrow
      title="homeWork.unassigned"
      filter={QUEUES.unassigned}
      sort={{ field: 'dueAt', order: 'ASC' }}
      actions={false}
    />
  ) : (
    <TicketPanel isNarrow title="homeWork.recent" filter={QUEUES.open} sort={DEFAULT_SORT} />
  );
}

/** What the role takes up next. */
export default function WaitingWork() {
  const follows = useFollows();
  const isClerk = follows.billing && !follows.support;

  return (
    <>
      {follows.support && <Tickets />}
      {follows.billing && (
        <Shortlist
          resource="invoices"
          title="homeWork.overdue"
          filter={{ status: 'OVERDUE' }}
          sort={{ field: 'dueOn', order: 'ASC' }}
        >
          <Column source="number" sx={FIGURES} />
          <Column source="dueOn" field={DayField} />
          <Column source="openAmount" align="right" field={AmountField} />
        </Shortlist>
      )}
      {isClerk && (
        <>
          <Shortlist resource="proformas" title="homeWork.drafts" filter={{ isIssued: false }}>
            <Column source="reference" />
            <Column source="updatedAt" field={MomentField} />
          </Shortlist>
          <Shortlist
            resource="payments"
            title="homeWork.payments"
            filter={{}}
            sort={{ field: 'receivedOn', order: 'DESC' }}
          >
            <Column source="receivedOn" field={DayField} />
            <Column source="amount" align="right" field={AmountField} />
          </Shortlist>
        </>
      )}
    </>
  );
}
