import { declareSettings } from '../account-schema.ts';
import { slimPay } from './adapter.ts';
import type { Settings } from './settings.ts';

declareSettings<Settings>(slimPay, (t) => ({
  appName: t.exposeString('appName'),
  creditorReference: t.exposeString('creditorReference'),
  takesVerify: t.boolean({ resolve: ({ takesVerify = true }) => takesVerify }),
  takesPay: t.boolean({ resolve: ({ takesPay = true }) => takesPay }),
  signsPayMandates: t.boolean({ resolve: ({ signsPayMandates = true }) => signsPayMandates }),
}));
