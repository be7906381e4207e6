import type { ReactNode } from 'react';
import { RelatedList } from '../../components/RelatedList.tsx';
import { AllocationColumns } from './AllocationColumns.tsx';

interface Props {
  title: string;
  filter: { invoiceId?: string; paymentId?: string };
  /** Whether the page's record is what is paid, rather than what pays. */
  isDebt?: boolean;
  actions: ReactNode;
}

export function RelatedAllocations({ isDebt, ...list }: Props) {
  return (
    <RelatedList resource="allocations" {...list}>
      <AllocationColumns without={isDebt ? 'invoice' : 'source'} />
    </RelatedList>
  );
}
