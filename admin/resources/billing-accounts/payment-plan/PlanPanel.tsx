import { Alert, Typography } from '@mui/material';
import { RecordContextProvider, ResourceContextProvider, useRecordContext, useTranslate } from 'react-admin';
import { graphql } from '../../../api/generated/gql.ts';
import type { BillingAccountRecordFragment as Account } from '../../../api/generated/graphql.ts';
import { useLiveQuery } from '../../../api/live.ts';
import { useSession } from '../../../api/session.ts';
import { Detail, Details, Panel } from '../../../components/ShowPage.tsx';
import { EnumField } from '../../../components/fields.tsx';
import { formatDate } from '../../../components/format.ts';
import { Aside, DayField } from '../../invoices/fields.tsx';
import { inGroupsOfFour } from '../../invoices/figures.ts';
import { todayIn } from '../../reports/ranges.ts';
import { PlanButton } from './PlanButton.tsx';
import { Terms } from './Terms.tsx';
import type { Plan } from './plan.ts';

const DUE_DATE = graphql(`
  query PlanDueDate($id: ID!, $issuedOn: Date!) {
    paymentPlan(id: $id) {
      dueDate(issuedOn: $issuedOn)
    }
  }
`);

function PlanDetails({ plan }: { plan: Plan }) {
  const translate = useTranslate();
  const issuedOn = todayIn(useSession().organization.timeZone);
  const due = useLiveQuery(DUE_DATE, { id: plan.id, issuedOn }, { refreshOn: ['PaymentPlan'] }).data
    ?.paymentPlan?.dueDate;
  const isUnsigned = plan.paymentMethod.kind === 'SEPA_DIRECT_DEBIT' && !plan.signatureDate;

  return (
    <RecordContextProvider value={plan}>
      {isUnsigned && (
        <Alert severity="warning" sx={{ mb: 2 }}>
          {translate('resources.paymentPlans.unsigned')}
        </Alert>
      )}
      <Details>
        <Detail source="paymentMethod.name" label="resources.paymentPlans.fields.paymentMethodId" />
        <Detail source="depositMethod">
          <EnumField source="depositMethod" type="DepositMethod" />
        </Detail>
        <Detail source="endOfMonth" label="resources.paymentPlans.fields.terms">
          <Terms plan={plan} />
          {due && <Aside>{translate('resources.paymentPlans.dueExample', { date: formatDate(due) })}</Aside>}
        </Detail>
        <Detail source="iban">{plan.iban && inGroupsOfFour(plan.iban)}</Detail>
        <Detail source="bic" />
        <Detail source="mandateReference" />
        <Detail source="signatureDate">
          <DayField source="signatureDate" />
        </Detail>
        <Detail source="paymentEmail" />
        <Detail source="customerReference" />
        <Detail source="note" />
      </Details>
    </RecordContextProvider>
  );
}

/** The payment plan of the account in context. */
export function PlanPanel() {
  const translate = useTranslate();
  const account = useRecordContext<Account>();
  if (!account) return null;
  const plan = account.paymentPlan ?? null;

  return (
    <ResourceContextProvider value="paymentPlans">
      <Panel
        title="resources.paymentPlans.name"
        actions={<PlanButton billingAccountId={account.id} plan={plan} />}
      >
        {plan ? (
          <PlanDetails plan={plan} />
        ) : (
          <Typography variant="body2" color="textSecondary">
            {translate('resources.paymentPlans.none')}
          </Typography>
        )}
      </Panel>
    </ResourceContextProvider>
  );
}
