import type { MouseEvent } from 'react';
import { Link, useTranslate } from 'react-admin';
import { RecordLink } from '../../components/fields.tsx';

interface Props {
  proforma: { id: string; invoice?: { id: string; number: string } | null } | null | undefined;
}

/** The invoice that a proforma became, or else the draft. */
export function DocumentLink({ proforma }: Props) {
  const translate = useTranslate();
  if (!proforma) return null;
  if (proforma.invoice) return <RecordLink resource="invoices" record={proforma.invoice} />;

  return (
    <Link to={`/proformas/${proforma.id}/show`} onClick={(event: MouseEvent) => event.stopPropagation()}>
      {translate('resources.proformas.name', { smart_count: 1 })}
    </Link>
  );
}
