import type { Context } from '../../../platform/context.ts';
import type { Mandate } from '../../../platform/database/generated/client.ts';
import { conflict } from '../../../platform/errors.ts';
import { connect } from '../providers/account.ts';
import { adapterOf } from '../providers/adapters.ts';
import { applyMandateReport } from '../providers/apply-reports.ts';
import { beforeSending, reportingFailure } from '../providers/provider-error.ts';
import { syncSoon } from '../providers/sync.ts';
import { lockMandate, mandates, moveMandate } from './mandate.ts';

export async function setMandateSuspended(
  context: Context,
  id: string,
  isSuspended: boolean,
): Promise<Mandate> {
  const mandate = await mandates.require(context, id);
  if (mandate.status === 'PENDING' || mandate.status === 'CANCELLED')
    throw conflict(`This mandate is ${mandate.status === 'PENDING' ? 'not signed' : 'cancelled'}.`);

  const status = isSuspended ? 'SUSPENDED' : 'ACTIVE';
  if (mandate.providerAccountId && status !== mandate.status) {
    const adapter = adapterOf(mandate);
    if (adapter.setSuspended)
      await reportingFailure(
        adapter.setSuspended(await connect(context, mandate.providerAccountId), mandate, isSuspended),
      );
    else if (mandate.isScheduled && isSuspended)
      throw conflict(`${adapter.name} cannot pause its schedule. Cancel the mandate instead.`);
  }
  return context.transaction(async (tx) => moveMandate(tx, await lockMandate(tx, id), status));
}

export async function cancelMandate(context: Context, id: string): Promise<Mandate> {
  const mandate = await mandates.require(context, id);
  if (mandate.status === 'CANCELLED') return mandate;
  if (!mandate.providerAccountId)
    throw conflict("A bank's mandate follows its payment plan. Remove the IBAN there.");

  const connection = await connect(context, mandate.providerAccountId);
  await reportingFailure(adapterOf(mandate).cancelMandate(connection, mandate));
  return context.transaction(async (tx) => {
    await syncSoon(tx, connection.account.id, { checksAll: true });
    return applyMandateReport(tx, id, { status: 'CANCELLED' });
  });
}

export async function refreshMandate(context: Context, id: string): Promise<Mandate> {
  const mandate = await mandates.require(context, id);
  if (!mandate.providerAccountId || !(mandate.requestId ?? mandate.externalId)) return mandate;

  const connection = await connect(context, mandate.providerAccountId);
  const report = await reportingFailure(beforeSending(adapterOf(mandate).checkMandate(connection, mandate)));
  return context.transaction((tx) => applyMandateReport(tx, id, report));
}
