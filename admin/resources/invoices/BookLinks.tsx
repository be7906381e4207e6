import { ListLink } from '../../components/ListLink.tsx';

/** Leads to the sales and the ledger of one customer or account. */
export function BookLinks({ filter }: { filter: object }) {
  return (
    <>
      <ListLink resource="sales" filter={filter} />
      <ListLink resource="ledgerEntries" filter={filter} />
    </>
  );
}
