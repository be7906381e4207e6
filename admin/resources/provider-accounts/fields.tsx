import { Stack } from '@mui/material';
import { useRecordContext, useTranslate } from 'react-admin';
import type { ProviderAccountRecordFragment as Account } from '../../api/generated/graphql.ts';
import { Badge, EnumField, LinkField, type Tone } from '../../components/fields.tsx';

function TestBadge() {
  const translate = useTranslate();
  return useRecordContext()?.isTest ? (
    <Badge label={translate('resources.providerAccounts.test')} tone="warning" />
  ) : null;
}

export function AccountBadges() {
  const translate = useTranslate();
  const account = useRecordContext<Account>();
  if (!account) return null;

  const { isActive, lastError } = account;
  const [state, tone]: [string, Tone?] = !isActive
    ? ['off']
    : lastError
      ? ['failing', 'error']
      : ['on', 'success'];
  return (
    <Stack direction="row" sx={{ gap: 0.5 }}>
      <Badge label={translate(`resources.providerAccounts.${state}`)} tone={tone} />
      <TestBadge />
    </Stack>
  );
}

/** Who moves the money of a mandate or an attempt. */
export function ProviderField() {
  return useRecordContext()?.providerAccount ? (
    <>
      <LinkField source="providerAccount" resource="providerAccounts" /> <TestBadge />
    </>
  ) : (
    <EnumField source="provider" type="PaymentProvider" />
  );
}
