import type { ComponentProps } from 'react';
import { Column } from '../../components/ListPage.tsx';
import { RelatedList } from '../../components/RelatedList.tsx';
import { DueField, StatusField, SubjectField } from './fields.tsx';

interface Props extends Omit<ComponentProps<typeof RelatedList>, 'resource' | 'children'> {
  /** For half a page, which has no room for the status. */
  isNarrow?: boolean;
}

export function TicketPanel({ isNarrow, ...props }: Props) {
  return (
    <RelatedList resource="tickets" perPage={5} {...props}>
      <Column source="subject" field={SubjectField} />
      {!isNarrow && <Column source="status" field={StatusField} />}
      <Column source="dueAt" field={DueField} />
    </RelatedList>
  );
}
