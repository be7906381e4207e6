import { Typography } from '@mui/material';
import { useState } from 'react';
import { required, useTranslate } from 'react-admin';
import { useNavigate } from 'react-router-dom';
import { request } from '../../../api/client.ts';
import { graphql } from '../../../api/generated/gql.ts';
import { useCan } from '../../../api/session.ts';
import { FormDialog } from '../../../components/FormDialog.tsx';
import { PickInput } from '../../../components/inputs.tsx';
import { MoreMenu } from '../../../components/MoreMenu.tsx';
import { useShortcut } from '../../../components/use-shortcut.ts';
import { useTicket } from '../use-ticket.ts';
import { Shortcuts } from './Shortcuts.tsx';
import { useClosureAction } from './use-closure-action.ts';

const MERGE = graphql(`
  mutation MergeTickets($id: ID!, $intoId: ID!) {
    mergeTickets(id: $id, intoId: $intoId) {
      id
    }
  }
`);
const DELETE = graphql(`
  mutation DeleteTicket($id: ID!) {
    deleteTicket(id: $id)
  }
`);

export function MoreActions() {
  const translate = useTranslate();
  const navigate = useNavigate();
  const { id, customer } = useTicket();
  const canDelete = useCan('support:manage');
  const closure = useClosureAction();
  const [dialog, setDialog] = useState<'merge' | 'delete' | 'shortcuts'>();
  const close = () => setDialog(undefined);
  useShortcut('?', () => setDialog('shortcuts'));

  return (
    <>
      <MoreMenu
        label="tickets.more"
        items={[
          { label: 'ra.action.edit', onClick: () => void navigate(`/tickets/${id}`) },
          closure,
          { label: 'tickets.merge', onClick: () => setDialog('merge') },
          canDelete && { label: 'tickets.delete', onClick: () => setDialog('delete') },
          { label: 'tickets.shortcuts.title', onClick: () => setDialog('shortcuts') },
        ]}
      />
      {dialog === 'merge' && (
        <FormDialog<{ intoId: string }>
          title="tickets.merge"
          submitLabel="ra.action.confirm"
          onClose={close}
          submit={({ intoId }) =>
            request(MERGE, { id, intoId }).then(() => navigate(`/tickets/${intoId}/show`))
          }
        >
          <Typography variant="body2" gutterBottom>
            {translate('tickets.mergeHint')}
          </Typography>
          <PickInput
            source="intoId"
            reference="tickets"
            filter={{ customerId: customer?.id }}
            validate={required()}
          />
        </FormDialog>
      )}
      {dialog === 'delete' && (
        <FormDialog
          title="tickets.delete"
          submitLabel="ra.action.delete"
          onClose={close}
          submit={() => request(DELETE, { id }).then(() => navigate('/tickets'))}
        >
          {translate('tickets.deleteWarning')}
        </FormDialog>
      )}
      {dialog === 'shortcuts' && <Shortcuts onClose={close} />}
    </>
  );
}
