import { Box, Card, CardActionArea, Typography } from '@mui/material';
import { useTranslate } from 'react-admin';
import { Link } from 'react-router-dom';
import { graphql } from '../../api/generated/gql.ts';
import { useLiveQuery } from '../../api/live.ts';
import { useCan, useSession } from '../../api/session.ts';
import { listPath } from '../../components/ListLink.tsx';
import { locale } from '../../components/locale.ts';
import { useFollows } from '../../shell/daily-work.ts';
import { formatAmount } from '../invoices/figures.ts';
import { useQueue, type Queue } from '../tickets/queues/queues.ts';

const SUPPORT = graphql(`
  query HomeSupportFigures {
    ticketCounts {
      mine
      open
      unassigned
      overdue
    }
  }
`);

const BILLING = graphql(`
  query HomeBillingFigures($currency: String!) {
    agedDebt(currency: $currency, first: 0) {
      totals {
        overdue
        balance
      }
    }
    revenue(currency: $currency) {
      history {
        figures {
          net
          received
        }
      }
    }
  }
`);

interface FigureProps {
  name: string;
  value: string | undefined;
  to: string;
  isAlarming?: boolean;
  onClick?: () => void;
}

function Figure({ name, value, to, isAlarming, onClick }: FigureProps) {
  const translate = useTranslate();
  return (
    <Card>
      <CardActionArea component={Link} to={to} onClick={onClick} sx={{ p: 1.5, height: '100%' }}>
        <Typography variant="body2" color="textSecondary">
          {translate(`homeFigures.${name}`)}
        </Typography>
        <Typography variant="h5" component="p" color={isAlarming ? 'error' : undefined}>
          {value ?? '…'}
        </Typography>
      </CardActionArea>
    </Card>
  );
}

function SupportFigures() {
  const [, setQueue] = useQueue();
  const counts = useLiveQuery(SUPPORT, {}, { refreshOn: ['Ticket'], every: 60_000 }).data?.ticketCounts;
  const queues = ['mine', 'open', 'unassigned', 'overdue'] satisfies Queue[];

  return queues
    .slice(useCan('support:write') ? 0 : 1)
    .map((queue) => (
      <Figure
        key={queue}
        name={queue}
        value={counts?.[queue].toLocaleString(locale)}
        isAlarming={queue === 'overdue' && Boolean(counts?.overdue)}
        to={listPath('tickets')}
        onClick={() => setQueue(queue)}
      />
    ));
}

function BillingFigures() {
  const { currency } = useSession().organization;
  const { data } = useLiveQuery(BILLING, { currency }, { refreshOn: ['LedgerEntry'] });
  const month = data?.revenue?.history.at(-1)?.figures;
  const debt = data?.agedDebt?.totals;
  const money = (amount = '0') => data && formatAmount(amount, currency);

  return (
    <>
      <Figure name="invoiced" value={money(month?.net)} to="/billingDashboard" />
      <Figure name="received" value={money(month?.received)} to={listPath('payments')} />
      <Figure name="owed" value={money(debt?.balance)} to={listPath('invoices', { isUnpaid: true })} />
      <Figure
        name="late"
        value={money(debt?.overdue)}
        isAlarming={Number(debt?.overdue) > 0}
        to={listPath('invoices', { status: 'OVERDUE' })}
      />
    </>
  );
}

const ROW = {
  gridColumn: '1 / -1',
  display: 'grid',
  gap: 2,
  gridTemplateColumns: 'repeat(auto-fit, minmax(125px, 1fr))',
};

export default function Figures() {
  const follows = useFollows();
  return (
    <>
      {follows.support && (
        <Box sx={ROW}>
          <SupportFigures />
        </Box>
      )}
      {follows.billing && (
        <Box sx={ROW}>
          <BillingFigures />
        </Box>
      )}
    </>
  );
}
