import { useRecordContext, useTranslate } from 'react-admin';
import type { WebhookEndpointRecordFragment as Endpoint } from '../../api/generated/graphql.ts';
import { Badge } from '../../components/fields.tsx';

export function EndpointState() {
  const translate = useTranslate();
  const endpoint = useRecordContext<Endpoint>();
  if (!endpoint) return null;
  if (!endpoint.isEnabled) return <Badge label={translate('resources.webhookEndpoints.states.off')} />;
  return endpoint.failingSince ? (
    <Badge label={translate('resources.webhookEndpoints.states.failing')} tone="error" />
  ) : (
    <Badge label={translate('resources.webhookEndpoints.states.on')} tone="success" />
  );
}
