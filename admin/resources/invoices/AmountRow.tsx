import { Box, Button, Stack } from '@mui/material';
import { useTranslate } from 'react-admin';
import { useFormContext } from 'react-hook-form';
import { DecimalInput } from '../../components/inputs.tsx';
import { Amount, Aside } from './fields.tsx';
import { formatAmount } from './figures.ts';

interface Props {
  /** What the amount is for. */
  name: string;
  detail?: string;
  /** Without it, the row only shows `most`. */
  source?: string;
  label: string;
  most: string;
  currency: string;
}

/** One of several things that a form shares an amount over, with a button for all that it can take. */
export function AmountRow({ name, detail, source, label, most, currency }: Props) {
  const translate = useTranslate();
  const { setValue } = useFormContext();
  return (
    <Stack
      role="group"
      aria-label={name}
      direction="row"
      sx={{
        alignItems: 'center',
        gap: 1.5,
        py: 0.5,
        borderTop: 1,
        borderColor: 'divider',
        typography: 'body2',
      }}
    >
      <Box sx={{ mr: 'auto', overflowWrap: 'anywhere' }}>
        {name}
        <Aside>{detail}</Aside>
      </Box>
      {source ? (
        <>
          <Button
            size="small"
            sx={{ flexShrink: 0 }}
            onClick={() => setValue(source, most, { shouldValidate: true })}
          >
            {translate('resources.invoices.allOf', { amount: formatAmount(most, currency) })}
          </Button>
          <DecimalInput source={source} label={label} helperText={false} sx={{ width: 160, flexShrink: 0 }} />
        </>
      ) : (
        <Amount value={most} currency={currency} />
      )}
    </Stack>
  );
}
