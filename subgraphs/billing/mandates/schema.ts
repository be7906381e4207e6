import { z } from 'zod';
import { can } from '../../../platform/access/caller.ts';
import type { MandateStatus } from '../../../platform/database/generated/client.ts';
import { enumType } from '../../../platform/graphql/arguments.ts';
import { declareEntity } from '../../../platform/graphql/entity-types.ts';
import { declareReads } from '../../../platform/graphql/lists.ts';
import { stagedMutation } from '../../../platform/graphql/operations.ts';
import { addressType } from '../../../platform/graphql/value-types.ts';
import { storedAddress } from '../../../platform/input/address.ts';
import { enumeration } from '../../../platform/input/define.ts';
import { id } from '../../../platform/input/fields.ts';
import { billingAccountField } from '../accounts/owner-fields.ts';
import { builder } from '../builder.ts';
import { reasonOf } from '../collections/reasons.ts';
import { shownTo } from '../payment-plans/payment-plan.ts';
import { mandateKind, paymentProvider } from '../providers/account-schema.ts';
import { providerFields } from '../providers/provider-fields.ts';
import { cancelMandate, refreshMandate, setMandateSuspended } from './change-mandate.ts';
import { mandates } from './mandate.ts';

const status = enumeration<MandateStatus>('MandateStatus', 'Whether a mandate can be collected on.', {
  PENDING: 'Not signed yet.',
  ACTIVE: undefined,
  SUSPENDED: 'Held by staff, or after the bank refused the account or the mandate.',
  CANCELLED: 'Ended, replaced, or never signed.',
});

const MandateType = declareEntity(builder, mandates, {
  description:
    "A customer's permission to debit their account or card. A bank mandate follows its payment plan.",
  fields: (t) => ({
    ...providerFields(t),
    status: t.expose('status', { type: enumType(builder, status) }),
    kind: t.expose('kind', { type: enumType(builder, mandateKind) }),
    reference: t.exposeString('reference'),
    isScheduled: t.exposeBoolean('isScheduled', {
      description: 'The provider charges it by itself, so Ledgerdesk debits nothing on its account.',
    }),
    signUrl: t.string({
      description:
        'Where the customer signs it. Null once signed, and for a caller who may not write billing.',
      nullable: true,
      resolve: ({ signUrl }, _, { caller }) => (can(caller, 'billing:write') ? signUrl : null),
    }),
    holderName: t.exposeString('holderName', {
      nullable: true,
      description: 'Who signed, as the provider has it.',
    }),
    holderEmail: t.exposeString('holderEmail', { nullable: true }),
    holderAddress: t.field({
      type: addressType(builder),
      nullable: true,
      resolve: ({ holderAddress }) => storedAddress(holderAddress),
    }),
    bic: t.string({ nullable: true, resolve: (mandate, _, context) => shownTo(context, 'bic', mandate.bic) }),
    iban: t.string({
      description: 'Masked for a caller who may not write billing.',
      nullable: true,
      resolve: (mandate, _, context) => shownTo(context, 'iban', mandate.iban),
    }),
    signedOn: t.expose('signedOn', { type: 'Date', nullable: true }),
    reason: t.string({
      description: 'Why it was suspended or ended, or what the provider reports that a person should see.',
      nullable: true,
      resolve: ({ reasonCode, message }) => (reasonCode ? reasonOf(reasonCode).words : message),
    }),
    billingAccount: billingAccountField(t),
  }),
});

declareReads(builder, mandates, {
  filter: {
    billingAccountId: id,
    customerId: id,
    providerAccountId: id,
    provider: paymentProvider,
    isTest: z.boolean(),
    status,
  },
  where: ({ customerId, ...equal }) => ({ ...equal, ...(customerId && { billingAccount: { customerId } }) }),
  alsoSearch: (word) => [{ billingAccount: word }],
});

stagedMutation(builder, 'suspendMandate', {
  description: 'Keeps a mandate from being debited. Debits that the bank or the provider has already go on.',
  permission: 'billing:write',
  type: MandateType,
  args: { id },
  resolve: (context, args) => setMandateSuspended(context, args.id, true),
});

stagedMutation(builder, 'resumeMandate', {
  description: 'Lets a suspended mandate be collected on again.',
  permission: 'billing:write',
  type: MandateType,
  args: { id },
  resolve: (context, args) => setMandateSuspended(context, args.id, false),
});

stagedMutation(builder, 'cancelMandate', {
  description: 'Ends a mandate at its provider, for good.',
  permission: 'billing:write',
  type: MandateType,
  args: { id },
  resolve: (context, args) => cancelMandate(context, args.id),
});

stagedMutation(builder, 'refreshMandate', {
  description: 'Asks its provider about a mandate now.',
  permission: 'billing:write',
  type: MandateType,
  args: { id },
  resolve: (context, args) => refreshMandate(context, args.id),
});
