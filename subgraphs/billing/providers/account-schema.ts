import type { FieldMap } from '@pothos/core';
import { z } from 'zod';
import type { MandateKind, PaymentProvider } from '../../../platform/database/generated/client.ts';
import { enumType } from '../../../platform/graphql/arguments.ts';
import type { Types } from '../../../platform/graphql/builder.ts';
import { declareEntity } from '../../../platform/graphql/entity-types.ts';
import { declareReads } from '../../../platform/graphql/lists.ts';
import { mutation, stagedMutation } from '../../../platform/graphql/operations.ts';
import { enumeration, input, updateInput, type Shape } from '../../../platform/input/define.ts';
import { id, line } from '../../../platform/input/fields.ts';
import { builder } from '../builder.ts';
import { configOf, connect, connectionTo, providerAccounts } from './account.ts';
import type { Adapter, Offer } from './adapter.ts';
import { adapterOf, adapters } from './adapters.ts';
import { callbackUrlOf } from './callback-url.ts';
import { beforeSending, reportingFailure } from './provider-error.ts';
import { createProviderAccount, updateProviderAccount } from './save-account.ts';
import { syncSoon } from './sync.ts';

export const paymentProvider = enumeration<PaymentProvider>('PaymentProvider', 'Who moves the money.', {
  BANK: 'Your own bank, through files that you upload and download.',
  TWIKEY: undefined,
  SLIMPAY: undefined,
  DIGIWALLET: undefined,
});

export const mandateKind = enumeration<MandateKind>('MandateKind', 'What a mandate lets you charge.', {
  SEPA_CORE: 'A bank account. The customer can take a debit back for eight weeks.',
  SEPA_B2B: "A business's bank account, with no such right.",
  CARD: undefined,
});

const OfferType = builder.objectRef<Offer>('ProviderOffer').implement({
  description: "What a customer can do in one visit to a provider's page.",
  permission: 'billing:read',
  fields: (t) => ({
    signs: t.expose('signs', { type: enumType(builder, mandateKind), nullable: true }),
    pays: t.exposeBoolean('pays'),
  }),
});

const Account = declareEntity(builder, providerAccounts, {
  description: 'Your account with a payment provider.',
  fields: (t) => ({
    name: t.exposeString('name'),
    provider: t.expose('provider', { type: enumType(builder, paymentProvider) }),
    isTest: t.exposeBoolean('isTest', {
      description: 'Its payments are never booked, and no customer is mailed about them.',
    }),
    isActive: t.exposeBoolean('isActive'),
    collectsAutomatically: t.exposeBoolean('collectsAutomatically'),
    offers: t.field({
      type: [OfferType],
      resolve: (account) => adapterOf(account).offers(account.settings),
    }),
    canRefund: t.boolean({ resolve: (account) => adapterOf(account).refunds !== 'NONE' }),
    takesSchedules: t.boolean({
      description: 'Whether `requestMandate` takes a schedule.',
      resolve: (account) => adapterOf(account).takesSchedules,
    }),
    savedSecrets: t.stringList({
      description: 'The names of the secret settings that have a value. The values are never given back.',
      resolve(account, _, context) {
        const config = configOf(context, account);
        return Object.keys(adapterOf(account).secrets).filter((name) => config[name]);
      },
    }),
    callbackUrl: t.string({
      description: 'The address to give the provider for its webhooks.',
      permission: 'billing:write',
      nullable: true,
      resolve: (account, _, context) => callbackUrlOf(context, 'callback', account.id),
    }),
    lastSyncedAt: t.expose('lastSyncedAt', {
      type: 'DateTime',
      nullable: true,
      description: 'When a round last went through without an error.',
    }),
    lastError: t.exposeString('lastError', {
      nullable: true,
      description: 'What went wrong in the last round.',
    }),
  }),
});

declareReads(builder, providerAccounts, {
  filter: { provider: paymentProvider, isActive: z.boolean(), isTest: z.boolean() },
  sort: { NAME: 'name' },
  defaultSort: { field: 'NAME', direction: 'ASC' },
});

const typeNameOf = ({ key }: Adapter) => `${key.charAt(0).toUpperCase()}${key.slice(1)}Settings`;

const settingsInputs: Shape = Object.fromEntries(
  adapters().map((adapter) => [
    adapter.key,
    updateInput(`${typeNameOf(adapter)}Input`, { ...adapter.settings, ...adapter.secrets }).optional(),
  ]),
);

/** Adds an adapter's settings to `ProviderAccount`, under its key. */
export function declareSettings<Settings>(
  adapter: Adapter,
  fields: (t: PothosSchemaTypes.ObjectFieldBuilder<Types, Settings>) => FieldMap,
): void {
  const type = builder.objectRef<unknown>(typeNameOf(adapter));
  type.implement({
    description: `The settings of an account with ${adapter.name}, but for the secret ones.`,
    permission: 'billing:read',
    fields,
  });
  builder.objectField(Account, adapter.key, (t) =>
    t.field({
      type,
      nullable: true,
      resolve: ({ provider, settings }) => (provider === adapter.provider ? settings : null),
    }),
  );
}

const common = {
  name: line(100),
  isActive: z.boolean().describe('While it is off, nothing is sent to the provider or read from it.'),
  collectsAutomatically: z
    .boolean()
    .describe('Debits each invoice that has an active mandate here when it falls due. Off by default.'),
};

mutation(builder, 'createProviderAccount', {
  description: 'Adds an account with a payment provider.',
  permission: 'billing:write',
  type: Account,
  args: {
    input: input('CreateProviderAccountInput', 'An account, with the settings of exactly one provider.', {
      ...z.object(common).partial().shape,
      isTest: z.boolean().describe("Whether it uses the provider's test mode. This cannot be changed later."),
      ...settingsInputs,
    }),
  },
  resolve: (tx, args) => createProviderAccount(tx, args.input),
});

mutation(builder, 'updateProviderAccount', {
  description: 'Changes an account with a payment provider.',
  permission: 'billing:write',
  type: Account,
  args: { id, input: updateInput('UpdateProviderAccountInput', { ...common, ...settingsInputs }) },
  resolve: (tx, args) => updateProviderAccount(tx, args.id, args.input),
});

mutation(builder, 'deleteProviderAccount', {
  description: 'Deletes an account that has no mandate and no payment. Switch a used one off instead.',
  permission: 'billing:write',
  type: 'ID',
  args: { id },
  resolve: async (tx, args) => providerAccounts.delete(tx, await providerAccounts.lock(tx, args.id)),
});

stagedMutation(builder, 'testProviderAccount', {
  description:
    "Checks an account's credentials with its provider, and fails with the cause if they do not work.",
  permission: 'billing:write',
  type: Account,
  args: { id },
  async resolve(context, args) {
    const account = await providerAccounts.require(context, args.id);
    await reportingFailure(beforeSending(adapterOf(account).test(connectionTo(context, account))));
    return account;
  },
});

mutation(builder, 'syncProviderAccount', {
  description: 'Queues a round with the provider now, which asks about everything that is under way.',
  permission: 'billing:write',
  type: Account,
  args: { id },
  async resolve(tx, args) {
    const { account } = await connect(tx, args.id);
    await syncSoon(tx, account.id, { checksAll: true });
    return account;
  },
});
