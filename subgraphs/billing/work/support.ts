import { callSubgraph, graphql } from '../../../platform/internal/client.ts';
import type { Context, Transaction } from '../../../platform/context.ts';
import { isoDate } from '../../../platform/dates.ts';
import type { Days } from '../recurring/calendar.ts';
import { currentSettings } from '../settings/settings.ts';

// Billing's calls to support. Each joins the caller's transaction, so a line and its work commit together.

export type WorkKind = 'TIME' | 'OVERDRAFT' | 'RENEWAL';

export interface Work extends Days {
  kind: WorkKind;
  /** Of the ticket, the contract or the renewal's entry. */
  id: string;
  customerId: string | null;
  ticketId: string | null;
  contractId: string | null;
  title: string;
  /** Minutes or points. */
  quantity: string;
}

export interface WorkScope {
  customerIds?: string[];
  ticketId?: string;
  contractId?: string;
  upTo?: Date;
  /** Of each kind. */
  limit?: number;
}

const FIND = graphql(`
  query BillableWork($input: BillableWorkScopeInput!) {
    work: billableWork(input: $input) {
      kind
      id
      customerId
      ticketId
      contractId
      title
      quantity
      startsOn
      endsOn
    }
  }
`);

const HOLD = graphql(`
  mutation HoldBillableWork($input: BillableWorkScopeInput!) {
    work: holdBillableWork(input: $input) {
      kind
      id
      customerId
      ticketId
      contractId
      title
      quantity
      startsOn
      endsOn
    }
  }
`);

const MARK = graphql(`
  mutation MarkWorkBilled($work: [BilledWorkInput!]!) {
    markWorkBilled(work: $work)
  }
`);

const RELEASE = graphql(`
  mutation ReleaseBilledWork($lineIds: [ID!]!) {
    releaseBilledWork(lineIds: $lineIds)
  }
`);

async function ask(
  context: Context,
  operation: typeof FIND | typeof HOLD,
  scope: WorkScope,
): Promise<Work[]> {
  const { billsSupportFrom: from } = await currentSettings(context);
  const input = { ...scope, from: from && isoDate(from), upTo: scope.upTo && isoDate(scope.upTo) };
  const { work } = await callSubgraph(context, 'support', operation as typeof FIND, { input });

  return (work ?? []).map(({ customerId = null, ticketId = null, contractId = null, ...each }) => ({
    ...each,
    customerId,
    ticketId,
    contractId,
    kind: each.kind as WorkKind,
    startsOn: new Date(each.startsOn),
    endsOn: new Date(each.endsOn),
  }));
}

export const findWork = (context: Context, scope: WorkScope): Promise<Work[]> => ask(context, FIND, scope);

/** Locks the work's tickets and contracts. Lock the billing accounts first. */
export const holdWork = (tx: Transaction, scope: WorkScope): Promise<Work[]> => ask(tx, HOLD, scope);

export async function markWorkBilled(
  tx: Transaction,
  billed: { work: Work; lineId: string }[],
): Promise<void> {
  if (billed.length === 0) return;

  const work = billed.map(({ lineId, work: { kind, id, startsOn, endsOn } }) => ({
    kind,
    id,
    lineId,
    startsOn: isoDate(startsOn),
    endsOn: isoDate(endsOn),
  }));
  await callSubgraph(tx, 'support', MARK, { work });
}

export async function releaseWork(tx: Transaction, lineIds: string[]): Promise<void> {
  if (lineIds.length > 0) await callSubgraph(tx, 'support', RELEASE, { lineIds });
}
