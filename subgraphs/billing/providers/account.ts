import type { Context } from '../../../platform/context.ts';
import type { ProviderAccount } from '../../../platform/database/generated/client.ts';
import { Entity } from '../../../platform/entities/entity.ts';
import { conflict } from '../../../platform/errors.ts';
import { decrypt } from '../../../platform/secrets.ts';
import type { Connection } from './adapter.ts';

export const providerAccounts = new Entity({
  model: 'ProviderAccount',
  table: 'billing.provider_accounts',
  permission: 'billing:read',
  label: (account) => account.name,
  search: ['name'],
  secrets: ['secrets'],
});

export type Fields = Record<string, unknown>;

export function configOf({ services }: Context, { settings, secrets }: ProviderAccount): Fields {
  return {
    ...(settings as Fields),
    ...(JSON.parse(decrypt(services.settings.secretKey, secrets)) as Fields),
  };
}

/** `Config` is the caller's word for the settings of the account's provider, which were validated when saved. */
export function connectionTo<Config = unknown>(
  context: Context,
  account: ProviderAccount,
): Connection<Config> {
  return { context, account, config: configOf(context, account) as Config };
}

/** For a request that names an account, and needs it to be switched on. */
export async function connect<Config = unknown>(
  context: Context,
  id: string,
  path?: string,
): Promise<Connection<Config>> {
  const account = await providerAccounts.require(context, id, path);
  if (!account.isActive) throw conflict(`${account.name} is switched off.`, path);
  return connectionTo<Config>(context, account);
}
