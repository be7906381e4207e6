import { Stack } from '@mui/material';
import { BooleanInput, SelectInput, TextArrayInput, useTranslate } from 'react-admin';
import { nameOfContact, useTicket } from '../use-ticket.ts';
import type { Draft } from './draft.ts';

/** Says who will get the message, before it is sent. */
export function Audience({ draft: { kind, recipientId, notifyContacts, cc } }: { draft: Draft }) {
  const translate = useTranslate();
  const { contacts, visitors } = useTicket();
  const chosen = contacts?.filter(({ id }) => id === (recipientId || id)) ?? [];
  if (kind === 'NOTE') return translate('tickets.composer.staffOnly');

  const addresses = chosen.flatMap(
    ({ email, phone }) => (kind === 'SMS' ? phone : notifyContacts && email) || [],
  );
  const isInWidget =
    kind !== 'SMS' &&
    visitors.some(({ seesReplies, contact }) => seesReplies && (!recipientId || recipientId === contact?.id));
  if (addresses.length === 0) return translate(`tickets.composer.${isInWidget ? 'toWidget' : 'toNobody'}`);
  return translate(`tickets.composer.${isInWidget ? 'toWidgetAnd' : 'to'}`, {
    names: [...addresses, ...(kind === 'COMMENT' ? cc : [])].join(', '),
  });
}

export function SendOptions({ draft: { kind } }: { draft: Draft }) {
  const contacts = useTicket().contacts ?? [];
  const flags = [kind === 'COMMENT' && 'notifyContacts', 'notifyAssignee', 'notifyTeam', 'notifySales'];

  return (
    <Stack
      direction="row"
      sx={{
        flexWrap: 'wrap',
        alignItems: 'center',
        mt: 1,
        pl: 0.5,
        '& .MuiFormControlLabel-label': { typography: 'body2' },
      }}
    >
      {flags.map(
        (source) =>
          source && (
            <BooleanInput
              key={source}
              source={source}
              label={`tickets.composer.${source}`}
              helperText={false}
              size="small"
            />
          ),
      )}
      {kind === 'COMMENT' && (
        <TextArrayInput
          source="cc"
          label="tickets.composer.cc"
          autoSelect
          helperText={false}
          sx={{ width: '100%' }}
        />
      )}
      {kind !== 'NOTE' && contacts.length > 1 && (
        <SelectInput
          source="recipientId"
          label="tickets.composer.recipientId"
          choices={contacts}
          optionText={nameOfContact}
          translateChoice={false}
          helperText={false}
        />
      )}
    </Stack>
  );
}
