import { Alert, Button } from '@mui/material';
import { useRef } from 'react';
import { useTranslate } from 'react-admin';
import { call } from '../../api/client.ts';
import { useAction } from '../../components/use-action.ts';

export interface ImportResult {
  created: number;
  updated: number;
  skipped: number;
  warnings: string[];
}

const upload = (file: File) =>
  call<ImportResult>('/api/import/bank-statements', {
    method: 'POST',
    headers: { 'content-type': 'application/xml' },
    body: file,
  });

export function ImportButton({ onImported }: { onImported: (result: ImportResult) => void }) {
  const translate = useTranslate();
  const picker = useRef<HTMLInputElement>(null);
  const { mutate, isPending } = useAction((file: File) => upload(file).then(onImported));
  return (
    <>
      <Button size="small" variant="contained" loading={isPending} onClick={() => picker.current?.click()}>
        {translate('resources.bankTransactions.import')}
      </Button>
      <input
        hidden
        ref={picker}
        type="file"
        onChange={({ target }) => {
          if (target.files?.[0]) mutate(target.files[0]);
          target.value = '';
        }}
      />
    </>
  );
}

export function ImportReport({ result, onClose }: { result: ImportResult; onClose: () => void }) {
  const translate = useTranslate();
  return (
    <Alert severity={result.warnings.length > 0 ? 'warning' : 'success'} onClose={onClose} sx={{ mt: 1 }}>
      {translate('resources.bankTransactions.counts', result)}
      {result.warnings.map((warning, index) => (
        <div key={index}>{warning}</div>
      ))}
    </Alert>
  );
}
