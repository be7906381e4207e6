import type { ComponentProps } from 'react';
import { Column } from '../../components/ListPage.tsx';
import { RelatedList } from '../../components/RelatedList.tsx';
import { DueField, StatusField, SubjectField } from './fields.tsx';

export function TicketPanel(props: Omit<ComponentProps<typeof RelatedList>, 'resource' | 'children'>) {
  return (
    <RelatedList resource="tickets" perPage={5} {...props}>
      <Column source="subject" field={SubjectField} />
      <Column source="status" field={StatusField} />
      <Column source="dueAt" field={DueField} />
    </RelatedList>
  );
}
