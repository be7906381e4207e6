import { Typography } from '@mui/material';
import { useTranslate } from 'react-admin';
import { graphql } from '../../../api/generated/gql.ts';
import type { HistoryEntryFragment as Entry } from '../../../api/generated/graphql.ts';
import { Moment } from '../../../components/fields.tsx';
import { formatInstant } from '../../../components/format.ts';

graphql(`
  fragment HistoryEntry on TicketHistoryEntry {
    id
    createdAt
    action
    cause
    actor {
      id
      name
    }
    changes {
      field
      after
    }
  }
`);

export function HistoryLine({ entry: { actor, cause, action, changes, createdAt } }: { entry: Entry }) {
  const translate = useTranslate();
  const who = cause
    ? translate('tickets.timeline.rule', { name: cause })
    : (actor?.name ?? translate('tickets.timeline.system'));

  function describe({ field, after }: Entry['changes'][number]): string {
    let value = after ?? translate('common.none');
    if (after && field.endsWith('At')) value = formatInstant(after);
    if (field.startsWith('is')) value = translate(after === 'true' ? 'common.yes' : 'common.no');
    return `${translate(`resources.tickets.fields.${field}`)} → ${value}`;
  }

  return (
    <Typography
      variant="caption"
      component="p"
      color="textSecondary"
      sx={{ pl: 4.5, overflowWrap: 'anywhere' }}
    >
      <strong>{who}</strong> {[translate(`tickets.history.${action}`), ...changes.map(describe)].join(' · ')}{' '}
      · <Moment at={createdAt} />
    </Typography>
  );
}
