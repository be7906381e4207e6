/** Shown only on an invoice that was debited. */
export function InvoiceDebits() {
  const filter = { invoiceId: useRecordContext()?.id };
  const { total } = useGetList('paymentAttempts', { filter, pagination: { page: 1, perPage: 1 } });
  if (!total) return null;
  return (
    <RelatedList resource="paymentAttempts" filter={filter} table={{ rowClick: false }}>
      <AttemptColumns />
    </RelatedList>
  );
}
