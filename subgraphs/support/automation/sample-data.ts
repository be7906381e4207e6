import type { Transaction } from '../../../platform/context.ts';
import { SAMPLE_DOMAIN } from '../../../platform/mail/outbox.ts';
import { fromMarkdown } from '../../../platform/rich-text/parse.ts';
import { sheets } from '../sheets/sheet.ts';
import { replyTemplates, ticketTemplates } from '../templates/template.ts';
import { createRule } from './save-rule.ts';

const SHEETS = {
  Network:
    '- Router: `192.0.2.1`, in the cupboard by the entrance\n- Printers have reserved addresses from `192.0.2.50`',
  'Visits and backups': 'Call before a visit. Backups run at **02:00** and are kept for 30 days.',
};

/** Sheets, templates and rules. The rules are switched off, so that none acts on a real ticket. */
export async function addSampleRoutines(tx: Transaction): Promise<void> {
  const ofSamples = { contacts: { some: { email: { endsWith: `.${SAMPLE_DOMAIN}` } } } };
  for (const { id: customerId } of await tx.db.customer.findMany({ where: ofSamples })) {
    for (const [title, markdown] of Object.entries(SHEETS)) {
      await sheets.create(tx, { customerId, title, content: fromMarkdown(markdown) });
    }
  }

  const acknowledgement = await replyTemplates.create(tx, {
    name: 'Sample acknowledgement',
    content: fromMarkdown(
      'Hello {{contact.name|there}},\n\nWe have your request. Its number is **{{ticket.number}}**.\n\n{{organization.name}}',
    ),
  });
  await replyTemplates.create(tx, {
    name: 'Sample request for details',
    content: fromMarkdown(
      'Hello {{contact.name|there}},\n\nCould you tell us:\n\n1. When did it start?\n2. Does it happen on every computer?\n\n{{agent.name}}',
    ),
  });
  await ticketTemplates.create(tx, {
    name: 'Sample new colleague',
    subject: 'New colleague at {{customer.name}}',
    body: fromMarkdown('- Account and mailbox\n- Laptop\n- Access to the shared drive'),
    tags: ['onboarding'],
  });

  await createRule(tx, {
    name: 'Sample: acknowledge new mail',
    event: 'TICKET_CREATED',
    isEnabled: false,
    conditions: [{ origin: 'MAIL' }],
    actions: [{ replyTemplateId: acknowledgement.id }],
  });
  await createRule(tx, {
    name: 'Sample: hurry VPN trouble',
    event: 'TICKET_CREATED',
    isEnabled: false,
    conditions: [{ subjectContains: 'VPN' }, { hasTag: 'planned', isNegated: true }],
    actions: [{ addTag: 'network' }, { resolveWithinMinutes: 60 }, { command: 'NOTIFY_TEAM' }],
  });
}
