import { ToggleButton, ToggleButtonGroup } from '@mui/material';
import { useTranslate } from 'react-admin';

interface Props {
  currencies: string[];
  value: string;
  onChange: (currency: string) => void;
}

/** Amounts are never converted, so a report shows one currency at a time. */
export function CurrencyChoice({ currencies, value, onChange }: Props) {
  const translate = useTranslate();
  if (currencies.length < 2) return null;
  return (
    <ToggleButtonGroup
      exclusive
      size="small"
      value={value}
      aria-label={translate('common.currency')}
      onChange={(_, chosen: string | null) => onChange(chosen ?? value)}
    >
      {currencies.map((currency) => (
        <ToggleButton key={currency} value={currency}>
          {currency}
        </ToggleButton>
      ))}
    </ToggleButtonGroup>
  );
}
