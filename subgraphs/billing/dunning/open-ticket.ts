import type { Transaction } from '../../../platform/context.ts';
import type { DunningStep, Invoice } from '../../../platform/database/generated/client.ts';
import { isoDate } from '../../../platform/dates.ts';
import { callSubgraph, graphql } from '../../../platform/internal/client.ts';
import { reasonOf } from '../collections/reasons.ts';
import { storedParty } from '../invoices/parties.ts';
import { toAmount } from '../money/money.ts';
import { openAmountOf } from '../payments/entities.ts';
import type { StepResult } from './entities.ts';
import { failedDebitOf } from './retry-debit.ts';

const OPEN_TICKET = graphql(`
  mutation OpenDunningTicket($input: OpenInternalTicketInput!) {
    openInternalTicket(input: $input) {
      id
      number
    }
  }
`);

/** Hands an overdue invoice to staff, with what has been tried. */
export async function openDunningTicket(
  tx: Transaction,
  invoice: Invoice,
  step: DunningStep,
  dueOn: Date,
): Promise<StepResult> {
  const { id: invoiceId, number, currency, customerId } = invoice;
  const open = toAmount(await openAmountOf(tx, invoiceId), currency);
  const failed = await failedDebitOf(tx, invoiceId);
  const history = await tx.db.dunningEvent.findMany({
    where: { invoiceId, outcome: 'DONE' },
    orderBy: { id: 'asc' },
  });

  const paragraphs = [
    `${storedParty(invoice.buyer).name} owes ${open} ${currency} on ${number}, which is overdue since ${isoDate(dueOn)}.`,
    failed && `Its last debit failed. ${reasonOf(failed.reasonCode, failed.message).words}`,
    step.text,
    history.map(({ takenOn, note }) => `${isoDate(takenOn)}: ${note}`).join('\n'),
  ];
  const { openInternalTicket: ticket } = await callSubgraph(tx, 'support', OPEN_TICKET, {
    input: { customerId, subject: `Unpaid invoice ${number}`, text: paragraphs.filter(Boolean).join('\n\n') },
  });
  return { ticketId: ticket.id, note: `Opened ticket ${ticket.number}.` };
}
