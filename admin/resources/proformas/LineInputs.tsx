import { Box } from '@mui/material';
import { required, TextInput } from 'react-admin';
import { DecimalInput, EnumInput } from '../../components/inputs.tsx';

const GRID = { display: 'grid', columnGap: 1.5, alignItems: 'start' };

/** `defaultRate` is what the server uses when the rate is left empty. */
export function PriceInputs({ defaultRate, autoFocus }: { defaultRate?: string; autoFocus?: boolean }) {
  return (
    <>
      <TextInput source="description" multiline autoFocus={autoFocus} validate={required()} />
      <Box sx={{ ...GRID, gridTemplateColumns: 'repeat(3, 1fr)' }}>
        <DecimalInput source="quantity" validate={required()} />
        <DecimalInput source="unitPrice" validate={required()} />
        <DecimalInput
          source="vatRate"
          placeholder={defaultRate}
          slotProps={{ htmlInput: { inputMode: 'decimal' }, inputLabel: { shrink: true } }}
        />
      </Box>
    </>
  );
}

export function OptionInputs() {
  return (
    <Box sx={{ ...GRID, gridTemplateColumns: { xs: '1fr', sm: 'repeat(2, 1fr)' } }}>
      <DecimalInput source="discountPercent" />
      <DecimalInput source="discountAmount" />
      <DecimalInput source="baseQuantity" />
      <EnumInput source="vatCategory" type="VatCategory" />
    </Box>
  );
}
