import { Button, TextField } from '@mui/material';
import { useNotify, useTranslate } from 'react-admin';

/** Text to be pasted elsewhere. `label` and `hint` are message keys. */
export function CopyField({ label, hint, value }: { label: string; hint?: string; value: string }) {
  const translate = useTranslate();
  const notify = useNotify();
  const copy = window.isSecureContext && (
    <Button
      size="small"
      onClick={() => void navigator.clipboard.writeText(value).then(() => notify('common.copied'))}
    >
      {translate('common.copy')}
    </Button>
  );
  return (
    <TextField
      label={translate(label)}
      helperText={hint && translate(hint)}
      value={value}
      onFocus={(event) => event.target.select()}
      slotProps={{ htmlInput: { readOnly: true }, input: { endAdornment: copy } }}
    />
  );
}
