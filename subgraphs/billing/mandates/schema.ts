import type { MandateStatus, PaymentProvider } from '../../../platform/database/generated/client.ts';
import { enumType } from '../../../platform/graphql/arguments.ts';
import { declareEntity, typeOf } from '../../../platform/graphql/entity-types.ts';
import { declareReads } from '../../../platform/graphql/lists.ts';
import { mutation } from '../../../platform/graphql/operations.ts';
import { enumeration } from '../../../platform/input/define.ts';
import { id } from '../../../platform/input/fields.ts';
import { billingAccounts } from '../accounts/account.ts';
import { builder } from '../builder.ts';
import { reasonOf } from '../collections/reasons.ts';
import { shownTo } from '../payment-plans/payment-plan.ts';
import { mandates, setMandateSuspended } from './mandate.ts';

export const paymentProvider = enumeration<PaymentProvider>('PaymentProvider', 'Who moves the money.', {
  BANK: 'Your own bank, through files that you upload and download.',
});

const status = enumeration<MandateStatus>('MandateStatus', 'Whether a mandate can be collected on.', {
  PENDING: 'Not signed yet.',
  ACTIVE: undefined,
  SUSPENDED: 'Held by staff, or after the bank refused the account or the mandate.',
  CANCELLED: 'Replaced or removed in the payment plan.',
});

const MandateType = declareEntity(builder, mandates, {
  description: "A customer's permission to debit their account. A bank mandate follows its payment plan.",
  fields: (t) => ({
    provider: t.expose('provider', { type: enumType(builder, paymentProvider) }),
    status: t.expose('status', { type: enumType(builder, status) }),
    reference: t.exposeString('reference'),
    iban: t.string({
      description: 'Masked for a caller who may not write billing.',
      nullable: true,
      resolve: (mandate, _, context) => shownTo(context, 'iban', mandate.iban),
    }),
    signedOn: t.expose('signedOn', { type: 'Date', nullable: true }),
    reason: t.string({
      description: 'Why the bank had it suspended.',
      nullable: true,
      resolve: ({ reasonCode }) => reasonCode && reasonOf(reasonCode).words,
    }),
    billingAccount: t.field({
      type: typeOf(builder, billingAccounts),
      resolve: (mandate, _, context) => billingAccounts.require(context, mandate.billingAccountId),
    }),
  }),
});

declareReads(builder, mandates, {
  filter: { billingAccountId: id, customerId: id, status },
  where: ({ customerId, ...equal }) => ({ ...equal, ...(customerId && { billingAccount: { customerId } }) }),
  alsoSearch: (word) => [{ billingAccount: word }],
});

mutation(builder, 'suspendMandate', {
  description: 'Keeps a mandate out of later collection runs. Debits that are under way go on.',
  permission: 'billing:write',
  type: MandateType,
  args: { id },
  resolve: (tx, args) => setMandateSuspended(tx, args.id, true),
});

mutation(builder, 'resumeMandate', {
  description: 'Lets a suspended mandate be collected on again.',
  permission: 'billing:write',
  type: MandateType,
  args: { id },
  resolve: (tx, args) => setMandateSuspended(tx, args.id, false),
});
