import type { Transaction } from '../../../platform/context.ts';
import { SAMPLE_DOMAIN } from '../../../platform/mail/outbox.ts';
import { segmentRules } from '../segments/segment-rule.ts';
import { openVisitorTicket } from './open-ticket.ts';

/** The segments are named as samples, so that no real visitor is in one. */
export async function addSampleEscalation(tx: Transaction, teamId: string): Promise<void> {
  const high = await tx.db.ticketPriority.findFirst({ where: { name: 'High' } });
  const rules = [
    { segment: 'sample-enterprise', priorityId: high?.id, teamId },
    { segment: 'sample-free', redirectUrl: `https://forum.${SAMPLE_DOMAIN}`, requiresIdentity: false },
  ];
  for (const rule of rules) await segmentRules.create(tx, rule);

  await openVisitorTicket(tx, {
    subject: 'Exporting last year as one file',
    message: 'I can export one month at a time. Is there a way to get the whole of last year?',
    details: 'Page: /reports/export\nSearched for: export year, export all',
    name: 'Sample visitor',
    email: `visitor@${SAMPLE_DOMAIN}`,
    segment: 'sample-trial',
    route: '/reports/export',
    isSigned: false,
    isSegmentSigned: false,
  });
}
