import { typeOf } from '../../../../platform/graphql/entity-types.ts';
import { builder } from '../../builder.ts';
import { declareSettings } from '../account-schema.ts';
import { providerAccounts } from '../account.ts';
import { twikey } from './adapter.ts';
import { exitUrlOf } from './routes.ts';
import type { Settings } from './settings.ts';
import './batch-schema.ts';
import './customer-schema.ts';
import './iban-schema.ts';
import './invoice-schema.ts';
import './mandate-schema.ts';
import './report-schema.ts';
import './subscription-schema.ts';
import './transaction-schema.ts';
import './transfer-schema.ts';

declareSettings<Settings>(twikey, (t) => ({
  templateId: t.exposeString('templateId'),
  b2bTemplateId: t.exposeString('b2bTemplateId', { nullable: true }),
  identificationTemplateId: t.exposeString('identificationTemplateId', { nullable: true }),
  takesLinks: t.boolean({ resolve: ({ takesLinks = true }) => takesLinks }),
  submitsBatches: t.boolean({ resolve: ({ submitsBatches = true }) => submitsBatches }),
}));

builder.objectField(typeOf(builder, providerAccounts), 'twikeyExitUrl', (t) =>
  t.string({
    description: "The exit URL to set on Twikey's templates, braces and all.",
    permission: 'billing:write',
    nullable: true,
    resolve: ({ id, provider }, _, context) => (provider === 'TWIKEY' ? exitUrlOf(context, id) : null),
  }),
);
