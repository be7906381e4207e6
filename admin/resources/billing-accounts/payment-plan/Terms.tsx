import { useTranslate } from 'react-admin';
import type { Plan } from './plan.ts';

/** When a plan's invoices are due, in words. */
export function Terms({ plan }: { plan: Pick<Plan, 'delayInDays' | 'endOfMonth'> | null | undefined }) {
  const translate = useTranslate();
  return (
    plan && translate(`resources.paymentPlans.terms.${plan.endOfMonth}`, { smart_count: plan.delayInDays })
  );
}
