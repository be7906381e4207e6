import { Button, TextField } from '@mui/material';
import { useTranslate } from 'react-admin';
import { useCopy } from './use-copy.ts';

/** Text to be pasted elsewhere. `label` and `hint` are message keys. */
export function CopyField({ label, hint, value }: { label: string; hint?: string; value: string }) {
  const translate = useTranslate();
  const copy = useCopy();
  const button = window.isSecureContext && (
    <Button size="small" onClick={() => copy(value)}>
      {translate('common.copy')}
    </Button>
  );
  return (
    <TextField
      label={translate(label)}
      helperText={hint && translate(hint)}
      value={value}
      onFocus={(event) => event.target.select()}
      slotProps={{ htmlInput: { readOnly: true }, input: { endAdornment: button } }}
    />
  );
}
