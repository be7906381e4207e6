import { Table, TableBody, TableCell, TableHead, TableRow } from '@mui/material';
import { useRecordContext, useTranslate } from 'react-admin';
import { request } from '../../api/client.ts';
import { graphql } from '../../api/generated/gql.ts';
import { useLiveQuery } from '../../api/live.ts';
import { ActionButton } from '../../components/ActionButton.tsx';
import { Panel } from '../../components/ShowPage.tsx';
import { Badge } from '../../components/fields.tsx';
import { formatDate } from '../../components/format.ts';
import { FIGURES, formatAmount } from '../invoices/figures.ts';
import { PlanButton } from './PlanButton.tsx';

const INSTALMENTS = graphql(`
  query InvoiceInstalments($id: ID!) {
    invoice(id: $id) {
      id
      currency
      openAmount
      instalments {
        id
        dueOn
        status
        amount
        openAmount
      }
    }
  }
`);

const REMOVE_PLAN = graphql(`
  mutation RemoveInstalmentPlan($id: ID!) {
    removeInstalmentPlan(invoiceId: $id) {
      id
    }
  }
`);

const TONES = { OPEN: undefined, OVERDUE: 'error', PAID: 'success' } as const;
const AMOUNTS = ['amount', 'openAmount'] as const;

/** The instalment plan of the invoice in context. */
export default function InvoiceInstalments() {
  const translate = useTranslate();
  const id = useRecordContext<{ id: string }>()?.id ?? '';
  const invoice = useLiveQuery(INSTALMENTS, { id }, { refreshOn: ['Invoice'], enabled: Boolean(id) }).data
    ?.invoice;
  if (!invoice) return null;

  const { currency, openAmount, instalments } = invoice;
  const hasPlan = instalments.length > 0;
  const planButton = Number(openAmount) > 0 && (
    <PlanButton invoiceId={id} open={formatAmount(openAmount, currency)} hasPlan={hasPlan} />
  );
  if (!hasPlan) {
    return (
      planButton && (
        <Panel title="instalments.title" actions={planButton}>
          {translate('instalments.none')}
        </Panel>
      )
    );
  }

  const actions = planButton && (
    <>
      <ActionButton
        label="instalments.remove"
        confirm="instalments.removeHint"
        permission="billing:write"
        act={() => request(REMOVE_PLAN, { id })}
      />
      {planButton}
    </>
  );
  return (
    <Panel isFlush title="instalments.title" actions={actions}>
      <Table size="small">
        <TableHead>
          <TableRow>
            <TableCell>{translate('instalments.dueOn')}</TableCell>
            <TableCell>{translate('instalments.status')}</TableCell>
            {AMOUNTS.map((name) => (
              <TableCell key={name} align="right">
                {translate(`instalments.${name}`)}
              </TableCell>
            ))}
          </TableRow>
        </TableHead>
        <TableBody>
          {instalments.map((part) => (
            <TableRow key={part.id}>
              <TableCell>{formatDate(part.dueOn)}</TableCell>
              <TableCell>
                <Badge label={translate(`enums.InstalmentStatus.${part.status}`)} tone={TONES[part.status]} />
              </TableCell>
              {AMOUNTS.map((name) => (
                <TableCell key={name} align="right" sx={FIGURES}>
                  {formatAmount(part[name], currency)}
                </TableCell>
              ))}
            </TableRow>
          ))}
        </TableBody>
      </Table>
    </Panel>
  );
}
