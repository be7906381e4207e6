import { useRecordContext, useTranslate } from 'react-admin';
import type { ProformaRowFragment as Proforma } from '../../api/generated/graphql.ts';
import { Badge } from '../../components/fields.tsx';

export function ProformaStatus() {
  const translate = useTranslate();
  return useRecordContext<Proforma>()?.invoice ? (
    <Badge label={translate('resources.proformas.issued')} tone="success" />
  ) : (
    <Badge label={translate('resources.proformas.draft')} tone="warning" />
  );
}
