import { z } from 'zod';
import type { Context, Transaction } from '../../../platform/context.ts';
import type { Prisma, ProviderAccount } from '../../../platform/database/generated/client.ts';
import { changedColumns } from '../../../platform/entities/audit.ts';
import { conflict, invalidField } from '../../../platform/errors.ts';
import { parseInput, withoutNulls, type Shape } from '../../../platform/input/define.ts';
import { encrypt } from '../../../platform/secrets.ts';
import { configOf, providerAccounts, type Fields } from './account.ts';
import type { Adapter } from './adapter.ts';
import { adapterOf, adapters } from './adapters.ts';
import { syncSoon } from './sync.ts';

interface Values extends Partial<Pick<ProviderAccount, 'name' | 'isActive' | 'collectsAutomatically'>> {
  /** Each adapter's settings, under its key. */
  [key: string]: unknown;
}

function columnsFor({ services }: Context, adapter: Adapter, given: Fields) {
  const fields = z.object({ ...adapter.settings, ...adapter.secrets });
  const config =
    parseInput(z.object({ [adapter.key]: fields }), { [adapter.key]: withoutNulls(given) })[adapter.key] ??
    {};
  const part = (shape: Shape) =>
    Object.fromEntries(Object.keys(shape).map((name) => [name, config[name] ?? undefined]));
  return {
    settings: part(adapter.settings) as Prisma.InputJsonObject,
    secrets: encrypt(services.settings.secretKey, JSON.stringify(part(adapter.secrets))),
  };
}

export async function createProviderAccount(
  tx: Transaction,
  values: Values & { isTest: boolean },
): Promise<ProviderAccount> {
  const [adapter, another] = adapters().filter(({ key }) => values[key]);
  if (!adapter || another) {
    const keys = adapters().map(({ key }) => key);
    throw invalidField(
      another?.key ?? keys[0] ?? '',
      `Give the settings of one provider: ${keys.join(', ')}.`,
    );
  }

  const { name = adapter.name, isTest, isActive, collectsAutomatically } = values;
  const account = await providerAccounts.create(tx, {
    ...{ name, isTest, isActive, collectsAutomatically, provider: adapter.provider },
    ...columnsFor(tx, adapter, values[adapter.key] as Fields),
  });
  await syncSoon(tx, account.id);
  return account;
}

async function changedConfig(tx: Transaction, account: ProviderAccount, given: Fields) {
  const adapter = adapterOf(account);
  const before = configOf(tx, account);
  const changed = changedColumns(before, given);
  if (changed.length === 0) return {};

  const fixed = adapter.identity.find((name) => changed.includes(name));
  const used = { where: { providerAccountId: account.id } };
  if (fixed && (await tx.db.mandate.count(used)) + (await tx.db.paymentAttempt.count(used)) > 0)
    throw conflict(
      'Mandates or payments belong to this one. Add another account instead.',
      `${adapter.key}.${fixed}`,
    );

  const columns = columnsFor(tx, adapter, { ...before, ...given });
  const hasNewSecret = changed.some((name) => name in adapter.secrets);
  return { ...columns, secrets: hasNewSecret ? columns.secrets : undefined, pausedUntil: null };
}

export async function updateProviderAccount(
  tx: Transaction,
  id: string,
  values: Values,
): Promise<ProviderAccount> {
  const account = await providerAccounts.lock(tx, id);
  const { key, name: provider } = adapterOf(account);
  const stray = adapters().find((each) => each.key !== key && values[each.key]);
  if (stray) throw invalidField(stray.key, `This account is with ${provider}.`);

  const { name, isActive, collectsAutomatically } = values;
  const config = await changedConfig(tx, account, (values[key] ?? {}) as Fields);
  await syncSoon(tx, id);
  return providerAccounts.update(tx, account, { name, isActive, collectsAutomatically, ...config });
}
