import DoneIcon from '@mui/icons-material/CheckCircle';
import ToDoIcon from '@mui/icons-material/RadioButtonUnchecked';
import { Box, Button, Typography } from '@mui/material';
import { useState } from 'react';
import { Link, useTranslate } from 'react-admin';
import { graphql } from '../../api/generated/gql.ts';
import { useLiveQuery } from '../../api/live.ts';
import { useSession } from '../../api/session.ts';
import { Panel } from '../../components/ShowPage.tsx';

const PROGRESS = graphql(`
  query FirstSteps {
    customers {
      totalCount
    }
    users {
      totalCount
    }
    invitations {
      totalCount
    }
    mailboxes {
      totalCount
    }
    articles(filter: { status: PUBLISHED }) {
      totalCount
    }
    billingSettings {
      legalName
    }
    invoices {
      totalCount
    }
  }
`);

const refreshOn = ['Customer', 'User', 'Invitation', 'Mailbox', 'Article', 'BillingSettings', 'Invoice'];
const count = (list?: { totalCount: number } | null) => list?.totalCount ?? 0;

/** Each step is ticked by the data, however it got there. The list goes once all are. */
export default function Checklist() {
  const translate = useTranslate();
  const key = `firstSteps.dismissed.${useSession().me.id}`;
  // React-admin's store is emptied at sign-out, and this choice must outlast that.
  const [isDismissed, setDismissed] = useState(localStorage.getItem(key) !== null);
  const { data } = useLiveQuery(PROGRESS, {}, { refreshOn, enabled: !isDismissed });
  if (!data || isDismissed) return null;

  const steps = [
    { name: 'customer', to: '/customers', isDone: count(data.customers) > 0 },
    { name: 'colleague', to: '/invitations', isDone: count(data.users) + count(data.invitations) > 1 },
    { name: 'mailbox', to: '/mailboxes', isDone: count(data.mailboxes) > 0 },
    { name: 'article', to: '/articles', isDone: count(data.articles) > 0 },
    { name: 'seller', to: '/billingSettings', isDone: Boolean(data.billingSettings?.legalName) },
    { name: 'invoice', to: '/proformas', isDone: count(data.invoices) > 0 },
  ];
  const done = steps.filter(({ isDone }) => isDone).length;
  if (done === steps.length) return null;

  function dismiss() {
    localStorage.setItem(key, 'yes');
    setDismissed(true);
  }

  const actions = (
    <>
      <Typography variant="body2" color="textSecondary">
        {translate('firstSteps.progress', { done, total: steps.length })}
      </Typography>
      <Button size="small" onClick={dismiss}>
        {translate('firstSteps.dismiss')}
      </Button>
    </>
  );

  return (
    <Box sx={{ gridColumn: '1 / -1' }}>
      <Panel title="firstSteps.title" actions={actions}>
        <Box
          component="ol"
          sx={{
            m: 0,
            p: 0,
            display: 'grid',
            gap: 1.5,
            gridTemplateColumns: { sm: '1fr 1fr', lg: '1fr 1fr 1fr' },
          }}
        >
          {steps.map(({ name, to, isDone }) => (
            <Box component="li" key={name} sx={{ display: 'flex', alignItems: 'center', gap: 1 }}>
              {isDone ? (
                <DoneIcon fontSize="small" color="success" titleAccess={translate('common.done')} />
              ) : (
                <ToDoIcon fontSize="small" color="disabled" />
              )}
              <Link to={to} color={isDone ? 'textSecondary' : 'primary'}>
                {translate(`firstSteps.steps.${name}`)}
              </Link>
            </Box>
          ))}
        </Box>
      </Panel>
    </Box>
  );
}
