import { fromNow, HOUR } from '../../../platform/clock.ts';
import type { Context, Transaction } from '../../../platform/context.ts';
import type { SupportSettings, Ticket } from '../../../platform/database/generated/client.ts';
import { enqueue, type Job } from '../../../platform/jobs/job.ts';
import { fromText } from '../../../platform/rich-text/parse.ts';
import { addMessage } from '../messages/add-message.ts';
import { currentSettings } from '../settings/settings.ts';
import { closeTicket } from '../tickets/close-ticket.ts';
import { tickets } from '../tickets/ticket.ts';
import { daysOfNotice, nextStep, type Policy } from './countdown.ts';

const KEY = 'hourly';

async function warn(tx: Transaction, ticket: Ticket, policy: Policy): Promise<void> {
  const days = daysOfNotice(ticket, policy);
  const text = [
    `We are waiting for your answer on ticket ${ticket.number}.`,
    `If you still need help, reply to this mail. Otherwise we will close the ticket in ${days === 1 ? 'one day' : `${days} days`}.`,
  ].join('\n\n');
  const { id, createdAt } = await addMessage(
    tx,
    { ticketId: ticket.id, kind: 'EMAIL', content: fromText(text) },
    'SYSTEM',
  );
  await tx.db.message.update({ where: { id }, data: { isClosureWarning: true } });
  await tickets.update(
    tx,
    ticket,
    { closureWarnings: [...ticket.closureWarnings, createdAt] },
    'closureWarned',
  );
}

/** Decides again under the ticket's lock: a reply or another run may have come first. */
async function takeStep(tx: Transaction, id: string): Promise<void> {
  const ticket = await tickets.lockIfPresent(tx, id);
  const policy = await currentSettings(tx);
  const step = ticket && nextStep(ticket, policy);
  if (!step || step.dueAt > tx.clock.now()) return;
  if (step.action === 'close') await closeTicket(tx, ticket);
  else await warn(tx, ticket, policy);
}

/** A customer who cannot be mailed cannot be warned, so their ticket is left to staff. */
async function idsWithStepDue({ db, clock }: Context, policy: Policy): Promise<string[]> {
  const waiting = await db.ticket.findMany({
    where: {
      isOpen: true,
      awaitingCustomerSince: { not: null },
      contacts: { some: { contact: { email: { not: null } } } },
    },
    select: {
      id: true,
      awaitingCustomerSince: true,
      awaitingReplySince: true,
      closureRequestedAt: true,
      closureWarnings: true,
    },
  });
  const isDue = (dueAt?: Date) => dueAt !== undefined && dueAt <= clock.now();
  return waiting.filter((ticket) => isDue(nextStep(ticket, policy)?.dueAt)).map(({ id }) => id);
}

export const closeSilentTickets: Job<null> = {
  name: 'support.closeSilentTickets',

  async run(context) {
    const settings = await currentSettings(context);
    if (!settings.isAutoClosureOn) return;

    for (const ticketId of await idsWithStepDue(context, settings)) {
      // One ticket's failure must not hold up the others. The next run tries it again.
      await context
        .transaction((tx) => takeStep(tx, ticketId))
        .catch((error: unknown) =>
          context.services.log.error({ err: error, ticketId }, 'automatic closure failed'),
        );
    }
    await context.transaction((tx) =>
      enqueue(tx, closeSilentTickets, null, { key: KEY, runAt: fromNow(tx.clock, HOUR) }),
    );
  },
};

/** Switching off forgets the warnings, so that a stale one cannot close a ticket months later. */
export async function followClosureSettings(
  tx: Transaction,
  before: SupportSettings,
  after: SupportSettings,
): Promise<void> {
  if (after.isAutoClosureOn) await enqueue(tx, closeSilentTickets, null, { key: KEY });
  else if (before.isAutoClosureOn) {
    await tx.db.ticket.updateMany({
      where: { isOpen: true, closureWarnings: { isEmpty: false } },
      data: { closureWarnings: [] },
    });
  }
}
