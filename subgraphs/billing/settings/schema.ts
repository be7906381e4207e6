import { z } from 'zod';
import { declareEntity, typeOf } from '../../../platform/graphql/entity-types.ts';
import { mutation, query } from '../../../platform/graphql/operations.ts';
import { addressType } from '../../../platform/graphql/value-types.ts';
import { optionalAddress, storedAddress } from '../../../platform/input/address.ts';
import { updateInput } from '../../../platform/input/define.ts';
import { blankable, email, id, line, text, vatNumber } from '../../../platform/input/fields.ts';
import { day } from '../../../platform/input/periods.ts';
import { builder } from '../builder.ts';
import { items } from '../catalogue/entities.ts';
import { percentage } from '../money/inputs.ts';
import { bic, iban, sepaCreditorId } from './bank-details.ts';
import { billingSettings, currentSettings, updateSettings } from './settings.ts';

const BillingSettings = declareEntity(builder, billingSettings, {
  description: "The seller's details, which each invoice copies when it is issued, and billing's defaults.",
  fields: (t) => ({
    legalName: t.exposeString('legalName', { nullable: true }),
    address: t.field({
      type: addressType(builder),
      nullable: true,
      resolve: ({ address }) => storedAddress(address),
    }),
    vatNumber: t.exposeString('vatNumber', { nullable: true }),
    iban: t.exposeString('iban', { nullable: true, description: 'The account that customers pay into.' }),
    bic: t.exposeString('bic', { nullable: true }),
    registrationNumber: t.exposeString('registrationNumber', {
      nullable: true,
      description: 'In the register of companies.',
    }),
    email: t.exposeString('email', { nullable: true }),
    phone: t.exposeString('phone', { nullable: true }),
    invoiceFooter: t.exposeString('invoiceFooter', {
      nullable: true,
      description: 'Printed on every invoice: terms, late-payment penalties, share capital.',
    }),
    appliesCreditAutomatically: t.exposeBoolean('appliesCreditAutomatically', {
      description: "Whether a new invoice is paid from its account's unused payments and credit notes.",
    }),
    preNotificationDays: t.exposeInt('preNotificationDays', {
      description: 'How long before a direct debit the customer is told of it.',
    }),
    sepaCreditorId: t.exposeString('sepaCreditorId', {
      nullable: true,
      description: 'Identifies the seller in direct debits.',
    }),
    defaultVatRate: t.field({
      type: 'Decimal',
      description: 'The percentage for a line that names no rate.',
      resolve: (settings) => settings.defaultVatRate.toFixed(),
    }),
    defaultDelayInDays: t.exposeInt('defaultDelayInDays', {
      description: 'How long after its issue an invoice is due.',
    }),
    hourItem: t.field({
      type: typeOf(builder, items),
      nullable: true,
      description: 'Prices an hour of work outside a contract.',
      resolve: (settings, _, context) => items.load(context, settings.hourItemId),
    }),
    pointItem: t.field({
      type: typeOf(builder, items),
      nullable: true,
      description: "Prices a contract's point, overdrawn or renewed.",
      resolve: (settings, _, context) => items.load(context, settings.pointItemId),
    }),
    billsSupportFrom: t.expose('billsSupportFrom', {
      type: 'Date',
      nullable: true,
      description: 'Time and renewals from before this day are not billed.',
    }),
  }),
});

query(builder, 'billingSettings', {
  description: "The organisation's billing settings.",
  permission: 'billing:read',
  type: BillingSettings,
  resolve: currentSettings,
});

mutation(builder, 'updateBillingSettings', {
  description: 'Changes the billing settings. Invoices that are already issued keep what they had.',
  permission: 'billing:write',
  type: BillingSettings,
  args: {
    input: updateInput('UpdateBillingSettingsInput', {
      legalName: blankable(line(200)),
      address: optionalAddress,
      vatNumber: blankable(vatNumber),
      iban: blankable(iban),
      bic: blankable(bic),
      registrationNumber: blankable(line(100)),
      email: blankable(email),
      phone: blankable(line(50)),
      invoiceFooter: blankable(text(1000)),
      appliesCreditAutomatically: z.boolean(),
      preNotificationDays: z.int().min(1).max(60),
      sepaCreditorId: blankable(sepaCreditorId),
      hourItemId: blankable(id),
      pointItemId: blankable(id),
      billsSupportFrom: blankable(day),
      defaultVatRate: percentage,
      defaultDelayInDays: z.int().min(0).max(365),
    }),
  },
  resolve: (tx, args) => updateSettings(tx, args.input),
});
