import { typeOf } from '../../../platform/graphql/entity-types.ts';
import { builder } from '../builder.ts';
import { invoices } from '../invoices/invoice.ts';
import { paymentPageUrl } from './link.ts';

builder.objectField(typeOf(builder, invoices), 'paymentUrl', (t) =>
  t.string({
    description:
      'Where anyone who holds this address sees the invoice and can pay it, for 180 days from now. Null for a credit note.',
    permission: 'billing:write',
    nullable: true,
    args: {
      isTest: t.arg.boolean({
        required: false,
        description: 'Gives a page that is marked as a test, offers only test accounts, and lasts 7 days.',
      }),
    },
    resolve: ({ id, kind }, { isTest }, context) =>
      kind === 'INVOICE' ? paymentPageUrl(context, id, isTest ?? false) : null,
  }),
);
