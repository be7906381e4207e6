import { Box, Link } from '@mui/material';
import type { FocusEvent } from 'react';
import { required, TextInput, useTranslate } from 'react-admin';
import { useFormContext, useWatch } from 'react-hook-form';
import type { ProformaRecordFragment as Proforma } from '../../api/generated/graphql.ts';
import { DecimalInput, EnumInput } from '../../components/inputs.tsx';

export type DraftLine = Proforma['lines'][number];

const GRID = { display: 'grid', columnGap: 1.5, alignItems: 'start' };

/** Keeps the label up, so that the placeholder shows what an empty field stands for. */
const SHOWING_DEFAULT = { htmlInput: { inputMode: 'decimal' }, inputLabel: { shrink: true } } as const;

/** Empties fields, which hands them back to the catalogue or the account. */
function WayBack({ label, fields }: { label: string; fields: string[] }) {
  const translate = useTranslate();
  const { setValue } = useFormContext();
  return (
    <Link
      component="button"
      type="button"
      variant="caption"
      onClick={() => fields.forEach((field) => setValue(field, null, { shouldDirty: true }))}
    >
      {translate(label)}
    </Link>
  );
}

/** Without `line`, they are for a new one. */
export function PriceInputs({ line, autoFocus }: { line?: DraftLine; autoFocus?: string }) {
  const translate = useTranslate();
  const word = (key: string) => translate(`resources.proformaLines.${key}`);
  const { itemId, unitPrice, vatRate, vatCategory, exemptionReason } =
    useWatch<Record<string, string | null>>();
  const hasItem = Boolean(line?.item ?? itemId);
  const isNamedByItem = hasItem && !line;

  const priceHint = unitPrice ? (
    <WayBack label="resources.proformaLines.useCatalogue" fields={['unitPrice', 'baseQuantity']} />
  ) : (
    word('followsCatalogue')
  );
  const vatHint =
    (vatRate ?? vatCategory ?? exemptionReason) ? (
      <WayBack
        label="resources.proformaLines.useAutomatic"
        fields={['vatRate', 'vatCategory', 'exemptionReason']}
      />
    ) : (
      word('isAutomatic')
    );

  // The server asks for a description and a price where no item gives them.
  return (
    <>
      <TextInput
        source="description"
        multiline
        autoFocus={autoFocus === 'description'}
        validate={line && required()}
        placeholder={isNamedByItem ? word('fromCatalogue') : undefined}
        slotProps={isNamedByItem ? { inputLabel: { shrink: true } } : undefined}
      />
      <Box sx={{ ...GRID, gridTemplateColumns: 'repeat(3, 1fr)' }}>
        <DecimalInput
          source="quantity"
          autoFocus={autoFocus === 'quantity'}
          onFocus={(event: FocusEvent<HTMLInputElement>) => event.target.select()}
          validate={required()}
        />
        <DecimalInput
          source="unitPrice"
          validate={line && !hasItem ? required() : undefined}
          placeholder={
            hasItem ? (line?.hasOwnPrice === false ? line.unitPrice : word('fromCatalogue')) : undefined
          }
          helperText={hasItem ? priceHint : undefined}
          slotProps={SHOWING_DEFAULT}
        />
        <DecimalInput
          source="vatRate"
          placeholder={line?.hasOwnVat === false ? line.vatRate : word('automatic')}
          helperText={line && vatHint}
          slotProps={SHOWING_DEFAULT}
        />
      </Box>
    </>
  );
}

export function OptionInputs({ line }: { line?: DraftLine }) {
  const category =
    useWatch<{ vatCategory?: string | null }, 'vatCategory'>({ name: 'vatCategory' }) ?? line?.vatCategory;
  return (
    <>
      <TextInput source="label" helperText="resources.proformaLines.labelHint" />
      <Box sx={{ ...GRID, gridTemplateColumns: { xs: '1fr', sm: 'repeat(2, 1fr)' } }}>
        <DecimalInput source="discountPercent" />
        <DecimalInput source="discountAmount" />
        <DecimalInput source="baseQuantity" />
        <EnumInput source="vatCategory" type="VatCategory" />
      </Box>
      {category && category !== 'STANDARD' && (
        <TextInput source="exemptionReason" helperText="resources.vatRates.reasonHint" />
      )}
    </>
  );
}
