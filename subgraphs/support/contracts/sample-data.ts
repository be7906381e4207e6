import { DAY, fromNow } from '../../../platform/clock.ts';
import { continuing, type Transaction } from '../../../platform/context.ts';
import { addDays } from '../../../platform/dates.ts';
import { SAMPLE_DOMAIN } from '../../../platform/mail/outbox.ts';
import { createSegment } from '../time/change-segment.ts';
import { createInvoicingTicket } from '../time/invoicing-ticket.ts';
import { updateTicket } from '../tickets/update-ticket.ts';
import { today } from '../../../platform/today.ts';
import { createContract, topUpContract } from './change-contract.ts';
import { contractTypes } from './contract.ts';
import { shareContract } from './share-contract.ts';

const VISITS = [
  { daysAgo: 24, minutes: 150, reference: 'Replaced the router' },
  { daysAgo: 16, minutes: 80, reference: 'Monthly updates' },
  { daysAgo: 9, minutes: 45, reference: 'Backup check' },
];

/** Runs after the sample tickets exist. The second contract ends up overdrawn. */
export async function addSampleContracts(tx: Transaction): Promise<void> {
  const sample = { email: { endsWith: SAMPLE_DOMAIN } };
  const agent = await tx.db.user.findFirstOrThrow({ where: { ...sample, role: 'AGENT' } });
  const [first, second, , partner] = await tx.db.customer.findMany({
    where: { contacts: { some: sample } },
    orderBy: { id: 'asc' },
  });
  if (!first || !second || !partner) return;

  const earlier = (daysAgo: number, userId = tx.caller.userId): Transaction =>
    continuing(tx, {
      caller: { ...tx.caller, userId },
      clock: { now: () => fromNow(tx.clock, -daysAgo * DAY) },
    });
  const day = await today(tx);
  const type = await contractTypes.create(tx, {
    name: 'Sample hours pack',
    description: 'Remote and on site.',
  });
  const terms = { typeId: type.id, signedOn: addDays(day, -35), startsOn: addDays(day, -30) };
  const yearly = await createContract(earlier(30), {
    ...terms,
    ...{ customerId: first.id, name: 'Yearly care', endsOn: addDays(day, 334) },
    ...{ initialPoints: '20', alertPoints: '4', renewalPoints: '20', renewalMonths: 12 },
  });
  const starter = await createContract(earlier(30), {
    ...terms,
    ...{ customerId: second.id, name: 'Starter pack', initialPoints: '5' },
  });
  await shareContract(tx, { contractId: yearly.id, customerId: partner.id });

  for (const { daysAgo, ...visit } of VISITS) {
    for (const { id: customerId } of [first, second]) {
      await createInvoicingTicket(earlier(daysAgo, agent.id), { ...visit, customerId });
    }
  }
  await topUpContract(earlier(6), {
    contractId: yearly.id,
    points: '5',
    note: 'Ordered for the office move',
  });

  for (const { id: contractId, customerId } of [yearly, starter]) {
    const open = await tx.db.ticket.findMany({ where: { customerId, isOpen: true }, orderBy: { id: 'asc' } });
    for (const ticket of open) {
      await updateTicket(tx, ticket, { contractId });
      if (ticket.messageCount === 0) continue;
      await createSegment(earlier(0, agent.id), {
        ticketId: ticket.id,
        minutes: 20,
        description: 'Diagnosis',
      });
      await createSegment(earlier(0, agent.id), {
        ticketId: ticket.id,
        minutes: 35,
        description: 'Remote session',
      });
    }
  }
}
