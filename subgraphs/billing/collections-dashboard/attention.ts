import type { Context, Transaction } from '../../../platform/context.ts';
import { sql } from '../../../platform/database/scope.ts';
import { type Figure } from '../../../platform/decimal.ts';
import { Entity } from '../../../platform/entities/entity.ts';
import { DEFAULT_PAGE_SIZE } from '../../../platform/entities/page.ts';
import { conflict, notFound } from '../../../platform/errors.ts';
import { bankTransactions } from '../bank/entities.ts';
import { reasonOf } from '../collections/reasons.ts';
import { calendarOf } from '../dunning/standing.ts';
import { ATTENTION_KINDS, aboutKind, type AttentionKind } from './attention-kinds.ts';
import { attentionSources } from './attention-sources.ts';

export interface AttentionItem {
  kind: AttentionKind;
  recordId: string;
  since: Date;
  billingAccountId: string | null;
  invoiceId: string | null;
  amount: Figure | null;
  currency: string | null;
  reasonCode: string | null;
  message: string | null;
  detail: string;
}

export interface AttentionPage {
  nodes: AttentionItem[];
  totalCount: number;
}

const attentionDismissals = new Entity({
  model: 'AttentionDismissal',
  table: 'billing.attention_dismissals',
  permission: 'billing:read',
  label: ({ kind }) => kind,
});

const seesBank = ({ caller }: Context) => caller.permissions.has(bankTransactions.permission);

export function wordsFor({ kind, reasonCode, message }: AttentionItem): string {
  const cause = reasonCode ? reasonOf(reasonCode).words : message;
  return [aboutKind(kind).words, cause].filter(Boolean).join(' ');
}

export async function listAttention(
  context: Context,
  { kind, first = DEFAULT_PAGE_SIZE, offset = 0 }: { kind?: AttentionKind; first?: number; offset?: number },
): Promise<AttentionPage> {
  const calendar = await calendarOf(context);
  const order = Object.keys(ATTENTION_KINDS);
  // The outer join keeps the count where the page is empty.
  const rows = await context.db.$sql<AttentionItem & { totalCount: number; position: number | null }>(
    (own) => sql`
      with item as materialized (
        select *, array_position(${order}::text[], kind) as position
        from (${attentionSources(own, calendar, seesBank(context))}) item
        where kind = any(${kind ? [kind] : order}::text[]) and not exists (
          select from ${own(attentionDismissals)} d
          where d.record_id = item."recordId" and d.kind = item.kind and d.detail = item.detail))
      select page.*, "totalCount" from (select count(*)::int as "totalCount" from item) total
      left join (select * from item order by position, since, "recordId" limit ${first} offset ${offset}) page on true
      order by position, since, "recordId"`,
  );
  return { nodes: rows.filter(({ position }) => position !== null), totalCount: rows[0]?.totalCount ?? 0 };
}

/** Repeating it changes nothing. */
export async function dismissAttentionItem(
  tx: Transaction,
  kind: AttentionKind,
  recordId: string,
): Promise<string> {
  const calendar = await calendarOf(tx);
  const [item] = await tx.db.$sql<AttentionItem>(
    (own) => sql`
      select * from (${attentionSources(own, calendar, seesBank(tx))}) item
      where kind = ${kind} and "recordId" = ${recordId}::uuid`,
  );
  if (!item) throw notFound('No such item needs attention.', 'recordId');
  if (!aboutKind(kind).isDismissible)
    throw conflict('This cannot be dismissed. It leaves the queue once it is resolved.', 'kind');

  const values = { kind, recordId, detail: item.detail };
  if ((await tx.db.attentionDismissal.count({ where: values })) === 0)
    await attentionDismissals.create(tx, values);
  return recordId;
}
