import { declareSettings } from '../account-schema.ts';
import type { Settings } from './settings.ts';
import { twikey } from './adapter.ts';

declareSettings<Settings>(twikey, (t) => ({
  templateId: t.exposeString('templateId'),
  b2bTemplateId: t.exposeString('b2bTemplateId', { nullable: true }),
  identificationTemplateId: t.exposeString('identificationTemplateId', { nullable: true }),
  takesLinks: t.boolean({ resolve: ({ takesLinks = true }) => takesLinks }),
  submitsBatches: t.boolean({ resolve: ({ submitsBatches = true }) => submitsBatches }),
}));
