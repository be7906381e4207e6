import { Button, Stack, TextField } from '@mui/material';
import { useRecordContext, useTranslate } from 'react-admin';
import { graphql } from '../../api/generated/gql.ts';
import { useLiveQuery } from '../../api/live.ts';
import { Panel } from '../../components/ShowPage.tsx';
import { useCopy } from '../../components/use-copy.ts';

const LINKS = graphql(`
  query PaymentPageLinks($id: ID!) {
    invoice(id: $id) {
      id
      paymentUrl
      testUrl: paymentUrl(isTest: true)
    }
    providerAccounts(first: 100) {
      nodes {
        id
        isTest
        isActive
      }
    }
  }
`);

/** The address where the customer sees and pays the invoice in context. */
export default function PaymentPageLink() {
  const translate = useTranslate();
  const copy = useCopy();
  const id = useRecordContext<{ id: string }>()?.id;
  const { data } = useLiveQuery(
    LINKS,
    { id: id ?? '' },
    { refreshOn: ['ProviderAccount'], enabled: Boolean(id) },
  );
  const { paymentUrl, testUrl } = data?.invoice ?? {};
  if (!paymentUrl) return null;

  const hasTestAccount = data?.providerAccounts?.nodes.some(({ isTest, isActive }) => isTest && isActive);
  return (
    <Panel title="paymentPage.title">
      <TextField
        value={paymentUrl}
        helperText={translate('paymentPage.hint')}
        onFocus={(event) => event.target.select()}
        slotProps={{ htmlInput: { readOnly: true, 'aria-label': translate('paymentPage.address') } }}
      />
      <Stack direction="row" sx={{ gap: 1, mt: 1, flexWrap: 'wrap' }}>
        {window.isSecureContext && (
          <Button size="small" variant="outlined" onClick={() => copy(paymentUrl)}>
            {translate('paymentPage.copy')}
          </Button>
        )}
        <Button size="small" href={paymentUrl} target="_blank">
          {translate('paymentPage.open')}
        </Button>
        {hasTestAccount && testUrl && (
          <Button size="small" href={testUrl} target="_blank">
            {translate('paymentPage.openTest')}
          </Button>
        )}
      </Stack>
    </Panel>
  );
}
