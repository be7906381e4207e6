import { buildSubgraphSchema } from '../../platform/graphql/builder.ts';
import type { Subgraph } from '../../platform/subgraph.ts';
import { matchNewTransactions } from './bank/match-transactions.ts';
import { bankImportRoute } from './bank/routes.ts';
import { builder } from './builder.ts';
import { itemImport } from './catalogue/import.ts';
import { preNotify } from './collections/pre-notify.ts';
import { collectionFileRoute } from './collections/routes.ts';
import { documentRoutes } from './documents/routes.ts';
import { mailFeeInvoice } from './dunning/add-fee.ts';
import { keepDunning, runDunning } from './dunning/daily.ts';
import { dunInvoice } from './dunning/dun-invoice.ts';
import { mandateImport } from './mandates/import.ts';
import { payPageRoutes } from './pay-page/routes.ts';
import { addDefaultPaymentMethods } from './payment-methods/payment-method.ts';
import { providerRoutes } from './providers/routes.ts';
import { followCue, resumeRounds, syncProvider } from './providers/sync.ts';
import { twikeyRoutes } from './providers/twikey/routes.ts';
import { mailRunInvoice } from './runs/mail-invoice.ts';
import { continueRun } from './runs/run-batch.ts';
import { addSampleData } from './sample-data.ts';
import { billingSettings } from './settings/settings.ts';
import { usageImport } from './usage/import.ts';
import './accounts/schema.ts';
import './bank/schema.ts';
import './catalogue/item-schema.ts';
import './catalogue/price-list-schema.ts';
import './collections/attempt-schema.ts';
import './collections/run-schema.ts';
import './collections-dashboard/schema.ts';
import './credits/schema.ts';
import './documents/schema.ts';
import './dunning/schema.ts';
import './instalments/schema.ts';
import './invoices/schema.ts';
import './ledger/schema.ts';
import './mandates/schema.ts';
import './payment-methods/schema.ts';
import './payment-plans/schema.ts';
import './payments/allocation-schema.ts';
import './payments/schema.ts';
import './proforma-lines/schema.ts';
import './proformas/schema.ts';
import './providers/account-schema.ts';
import './providers/checkout-schema.ts';
import './providers/digiwallet/schema.ts';
import './providers/slimpay/schema.ts';
import './providers/twikey/schema.ts';
import './pay-page/schema.ts';
import './refunds/schema.ts';
import './reports/schema.ts';
import './recurring/period-schema.ts';
import './recurring/schema.ts';
import './runs/preview-schema.ts';
import './runs/schema.ts';
import './sales/schema.ts';
import './settings/schema.ts';
import './usage/schema.ts';
import './work/schema.ts';
import { webhookEvents } from './webhook-events.ts';
import { personalData } from './personal-data.ts';

export const billing: Subgraph = {
  name: 'billing',
  schema: buildSubgraphSchema(builder),
  routes: [
    itemImport,
    usageImport,
    mandateImport,
    ...documentRoutes,
    collectionFileRoute,
    bankImportRoute,
    ...providerRoutes,
    ...twikeyRoutes,
    ...payPageRoutes,
  ],
  jobs: [
    continueRun,
    mailRunInvoice,
    preNotify,
    matchNewTransactions,
    syncProvider,
    followCue,
    runDunning,
    dunInvoice,
    mailFeeInvoice,
  ],
  async onStart(context) {
    await resumeRounds(context);
    await keepDunning(context);
  },
  async addDefaults(tx) {
    await billingSettings.create(tx, {});
    await addDefaultPaymentMethods(tx);
  },
  webhookEvents,
  personalData,
  addSampleData,
};
