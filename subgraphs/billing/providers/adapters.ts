import type { ProviderAccount } from '../../../platform/database/generated/client.ts';
import type { Adapter } from './adapter.ts';
import { digiWallet } from './digiwallet/adapter.ts';
import { slimPay } from './slimpay/adapter.ts';
import { twikey } from './twikey/adapter.ts';

/** A function, because adapters import code that imports this file. */
export const adapters = (): Adapter[] => [twikey, slimPay, digiWallet];

export function adapterOf({ provider }: Pick<ProviderAccount, 'provider'>): Adapter {
  const adapter = adapters().find((each) => each.provider === provider);
  if (!adapter) throw new Error(`${provider} has no adapter.`);
  return adapter;
}
