import { buildSubgraphSchema } from '../../platform/graphql/builder.ts';
import type { Subgraph } from '../../platform/subgraph.ts';
import './accounts/schema.ts';
import { matchNewTransactions } from './bank/match-transactions.ts';
import { bankImportRoute } from './bank/routes.ts';
import './bank/schema.ts';
import { builder } from './builder.ts';
import './catalogue/item-schema.ts';
import './catalogue/price-list-schema.ts';
import './collections/attempt-schema.ts';
import { preNotify } from './collections/pre-notify.ts';
import { collectionFileRoute } from './collections/routes.ts';
import './collections/run-schema.ts';
import './credits/schema.ts';
import { documentRoutes } from './documents/routes.ts';
import './documents/schema.ts';
import './invoices/schema.ts';
import './ledger/schema.ts';
import './mandates/schema.ts';
import { addDefaultPaymentMethods } from './payment-methods/payment-method.ts';
import './payment-methods/schema.ts';
import './payment-plans/schema.ts';
import './payments/allocation-schema.ts';
import './payments/schema.ts';
import './proforma-lines/schema.ts';
import './proformas/schema.ts';
import './reports/schema.ts';
import './recurring/period-schema.ts';
import './recurring/schema.ts';
import { mailRunInvoice } from './runs/mail-invoice.ts';
import './runs/preview-schema.ts';
import { continueRun } from './runs/run-batch.ts';
import './runs/schema.ts';
import './sales/schema.ts';
import { addSampleData } from './sample-data.ts';
import './settings/schema.ts';
import { billingSettings } from './settings/settings.ts';
import './usage/schema.ts';
import './work/schema.ts';

export const billing: Subgraph = {
  name: 'billing',
  schema: buildSubgraphSchema(builder),
  routes: [...documentRoutes, collectionFileRoute, bankImportRoute],
  jobs: [continueRun, mailRunInvoice, preNotify, matchNewTransactions],
  async addDefaults(tx) {
    await billingSettings.create(tx, {});
    await addDefaultPaymentMethods(tx);
  },
  addSampleData,
};
