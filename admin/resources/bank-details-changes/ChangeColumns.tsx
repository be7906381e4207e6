import { Box } from '@mui/material';
import { useTranslate } from 'react-admin';
import type { BankDetailsChangeRecordFragment as Change } from '../../api/generated/graphql.ts';
import { Column } from '../../components/ListPage.tsx';
import { InstantField } from '../../components/fields.tsx';
import { formatDate } from '../../components/format.ts';
import { FIGURES, inGroupsOfFour } from '../invoices/figures.ts';

type Field = Change['fields'][number];

function shown(field: string, value: string): string {
  if (field === 'signatureDate') return formatDate(value);
  return field === 'iban' ? inGroupsOfFour(value) : value;
}

function FieldChange({ field, before, after }: Field) {
  const translate = useTranslate();
  return (
    <div>
      <Box component="span" sx={{ color: 'text.secondary' }}>
        {translate(`resources.paymentPlans.fields.${field}`)}:
      </Box>{' '}
      {before && (
        <>
          <del>{shown(field, before)}</del> →{' '}
        </>
      )}
      {after ? shown(field, after) : translate('common.none')}
    </div>
  );
}

export function ChangeColumns() {
  const translate = useTranslate();
  return (
    <>
      <Column source="createdAt" sx={FIGURES} field={InstantField} />
      <Column<Change>
        source="author"
        render={({ author }) => author?.name ?? translate('resources.auditEntries.system')}
      />
      <Column<Change>
        source="changes"
        render={({ fields }) => fields.map((change) => <FieldChange key={change.field} {...change} />)}
      />
    </>
  );
}
