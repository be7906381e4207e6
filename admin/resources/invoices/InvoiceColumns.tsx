import { Column } from '../../components/ListPage.tsx';
import { DayField, DueField, InvoiceStatus, RemainderField, SignedTotal } from './fields.tsx';

/** The dates and amounts of a list of invoices and credit notes. */
export function InvoiceColumns() {
  return (
    <>
      <Column source="issuedOn" field={DayField} />
      <Column source="dueOn" field={DueField} />
      <Column source="status" field={InvoiceStatus} />
      <Column source="openAmount" align="right" field={RemainderField} />
      <Column source="gross" align="right" field={SignedTotal} />
    </>
  );
}
