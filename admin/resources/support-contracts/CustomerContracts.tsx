import { CreateButton, useRecordContext } from 'react-admin';
import { Column } from '../../components/ListPage.tsx';
import { RelatedList } from '../../components/RelatedList.tsx';
import { InvoicingTicketButton } from '../time-segments/InvoicingTicketButton.tsx';
import { BalanceField, ContractBadges } from './fields.tsx';

export default function CustomerContracts() {
  const customerId = String(useRecordContext()?.id);
  return (
    <RelatedList
      resource="supportContracts"
      filter={{ usableByCustomerId: customerId }}
      actions={
        <>
          <InvoicingTicketButton customerId={customerId} />
          <CreateButton state={{ record: { customerId } }} />
        </>
      }
    >
      <Column source="name" />
      <Column source="customer.name" label="resources.supportContracts.owner" />
      <Column source="status" field={ContractBadges} />
      <Column source="remainingPoints" field={BalanceField} />
    </RelatedList>
  );
}
