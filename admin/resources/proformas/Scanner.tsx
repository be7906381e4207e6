import ScanIcon from '@mui/icons-material/QrCodeScannerOutlined';
import { Alert, Button, InputAdornment, Stack, TextField, Typography } from '@mui/material';
import { useRef, useState, type SubmitEvent } from 'react';
import { useTranslate } from 'react-admin';
import { request } from '../../api/client.ts';
import { graphql } from '../../api/generated/gql.ts';
import { newKey } from '../../api/idempotency.ts';
import { refresh } from '../../api/live.ts';
import { formatDecimal } from '../../components/format.ts';

const SCAN = graphql(`
  mutation ScanItem($input: ScanItemInput!) {
    scanItem(input: $input) {
      description
      quantity
    }
  }
`);

interface Scan {
  barCode: string;
  idempotencyKey: string;
}

/**
 * A scanner types faster than the server answers. So the field empties at once, the scans go out in turn,
 * and one that fails stays on show until it is retried or dismissed.
 */
export function Scanner({ proformaId }: { proformaId: string }) {
  const translate = useTranslate();
  const field = useRef<HTMLInputElement>(null);
  const queue = useRef(Promise.resolve());
  const [news, setNews] = useState('');
  const [failures, setFailures] = useState<(Scan & { problem: string })[]>([]);

  function send(scan: Scan) {
    queue.current = queue.current.then(async () => {
      try {
        const { description, quantity } = (await request(SCAN, { input: { ...scan, proformaId } })).scanItem;
        setNews(
          translate('resources.proformaLines.scanned', { description, quantity: formatDecimal(quantity) }),
        );
        refresh('Proforma');
      } catch (error) {
        setNews('');
        setFailures((earlier) => [...earlier, { ...scan, problem: translate((error as Error).message) }]);
      }
    });
  }

  function submit(event: SubmitEvent) {
    event.preventDefault();
    if (!field.current?.value.trim()) return;
    send({ barCode: field.current.value.trim(), idempotencyKey: newKey() });
    field.current.value = '';
  }

  function dismiss({ idempotencyKey }: Scan) {
    setFailures((earlier) => earlier.filter((failure) => failure.idempotencyKey !== idempotencyKey));
    field.current?.focus();
  }

  return (
    <Stack sx={{ px: 2, pb: 1, gap: 1 }}>
      <Stack
        component="form"
        direction="row"
        onSubmit={submit}
        sx={{ alignItems: 'center', columnGap: 2, flexWrap: 'wrap' }}
      >
        <TextField
          inputRef={field}
          autoFocus
          autoComplete="off"
          label={translate('resources.proformaLines.fields.barCode')}
          placeholder={translate('resources.proformaLines.scanHint')}
          sx={{ maxWidth: 340 }}
          slotProps={{
            input: {
              startAdornment: (
                <InputAdornment position="start">
                  <ScanIcon fontSize="small" />
                </InputAdornment>
              ),
            },
          }}
        />
        <Typography role="status" variant="body2" color="textSecondary">
          {news}
        </Typography>
      </Stack>
      {failures.map(({ problem, ...scan }) => (
        <Alert
          key={scan.idempotencyKey}
          severity="error"
          action={
            <>
              <Button
                size="small"
                color="inherit"
                sx={{ whiteSpace: 'nowrap' }}
                onClick={() => {
                  dismiss(scan);
                  send(scan);
                }}
              >
                {translate('resources.proformaLines.retry')}
              </Button>
              <Button size="small" color="inherit" onClick={() => dismiss(scan)}>
                {translate('ra.action.close')}
              </Button>
            </>
          }
        >
          {translate('resources.proformaLines.scanFailed', { barCode: scan.barCode, problem })}
        </Alert>
      ))}
    </Stack>
  );
}
