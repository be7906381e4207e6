import { Alert } from '@mui/material';
import { useEffect } from 'react';
import { RadioButtonGroupInput, useTranslate } from 'react-admin';
import { useFormContext, useWatch } from 'react-hook-form';
import { formatDate } from '../../components/format.ts';
import { useUnpaidInvoices } from '../allocations/use-unpaid-invoices.ts';
import { AmountRow } from '../invoices/AmountRow.tsx';
import { Aside } from '../invoices/fields.tsx';

const ALLOCATIONS = ['oldest', 'chosen', 'none'] as const;

export type PaymentForm = {
  billingAccountId?: string | null;
  amount?: string;
  allocation?: (typeof ALLOCATIONS)[number];
  /** Amounts as they were typed, by invoice. */
  shares?: Record<string, string | null | undefined>;
};

const CHOICES = ALLOCATIONS.map((id) => ({ id, name: `resources.payments.allocation.${id}` }));

/** What a new payment pays. */
export function ShareInputs() {
  const translate = useTranslate();
  const { setValue } = useFormContext<PaymentForm>();
  const { billingAccountId, allocation } = useWatch<PaymentForm>();
  const unpaid = useUnpaidInvoices(billingAccountId);
  // Amounts typed for one account must not go out with another.
  useEffect(() => setValue('shares', {}), [billingAccountId, setValue]);

  if (!unpaid) return null;
  if (unpaid.nodes.length === 0)
    return <Alert severity="info">{translate('resources.payments.nothingOpen')}</Alert>;
  return (
    <>
      <RadioButtonGroupInput source="allocation" choices={CHOICES} helperText={false} />
      {allocation !== 'none' &&
        unpaid.nodes.map(({ id, number, dueOn, openAmount, currency }) => (
          <AmountRow
            key={id}
            name={number}
            detail={translate('resources.payments.dueOn', { date: formatDate(dueOn) })}
            source={allocation === 'chosen' ? `shares.${id}` : undefined}
            label={translate('resources.payments.share')}
            most={openAmount}
            currency={currency}
          />
        ))}
      {allocation !== 'none' && unpaid.totalCount > unpaid.nodes.length && (
        <Aside>
          {translate('resources.payments.moreOpen', { count: unpaid.totalCount - unpaid.nodes.length })}
        </Aside>
      )}
    </>
  );
}
