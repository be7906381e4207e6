import { declareSettings } from '../account-schema.ts';
import { digiWallet } from './adapter.ts';
import type { Settings } from './api.ts';

declareSettings<Settings>(digiWallet, (t) => ({
  outletId: t.exposeString('outletId'),
  takesEMandates: t.boolean({ resolve: ({ takesEMandates = true }) => takesEMandates }),
  takesCards: t.boolean({ resolve: ({ takesCards = false }) => takesCards }),
}));
