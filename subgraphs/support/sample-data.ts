import { HOUR, MINUTE } from '../../platform/clock.ts';
import { continuing, type Transaction } from '../../platform/context.ts';
import { SAMPLE_DOMAIN } from '../../platform/mail/outbox.ts';
import { fromMarkdown } from '../../platform/rich-text/parse.ts';
import { addSampleContracts } from './contracts/sample-data.ts';
import { addSampleRoutines } from './automation/sample-data.ts';
import { addMessage } from './messages/add-message.ts';
import { addSampleHistory } from './reports/sample-data.ts';
import { addSampleServiceLevels } from './service-levels/sample-data.ts';
import { addSampleMail } from './mail/sample-data.ts';
import { addSampleSms } from './sms/sample-data.ts';
import { changeMembers, teams } from './teams/team.ts';
import { openTicket } from './tickets/open-ticket.ts';
import { addSampleEscalation } from './visitors/sample-data.ts';

type Step = [writer: 'agent' | 'note' | 'customer', markdown: string];

const TICKETS: {
  subject: string;
  body: string;
  hoursAgo: number;
  priority?: string;
  tags?: string[];
  steps: Step[];
  close?: true;
}[] = [
  {
    subject: 'Label printer stopped after the update',
    body: 'Since this morning the label printer at the counter shows **offline**. We have restarted it twice.\n\nWe need it before the lunch rush.',
    hoursAgo: 3,
    priority: 'High',
    tags: ['printer'],
    steps: [
      [
        'agent',
        'Sorry about that. Could you check two things?\n\n1. Is the network light on the back blinking?\n2. Which address does the test page show?',
      ],
      ['note', 'The router was replaced last week, so the printer has probably lost its reserved address.'],
      ['customer', 'The light blinks. The test page says 192.0.2.57.'],
    ],
  },
  {
    subject: 'Laptop for a colleague who starts on Monday',
    body: 'Could you prepare a laptop with the usual software and access to the shared drive?',
    hoursAgo: 2,
    tags: ['onboarding'],
    steps: [],
  },
  {
    subject: 'Agenda très lent depuis hier',
    body: "L'agenda met plus d'une minute à s'ouvrir sur les deux postes de l'accueil.",
    hoursAgo: 26,
    steps: [
      [
        'agent',
        'Nous avons redémarré le serveur et libéré de la place sur le disque. Pouvez-vous réessayer ?',
      ],
    ],
  },
  {
    subject: 'Nobody can reach the VPN',
    body: 'All drivers get "server not responding" since seven.',
    hoursAgo: 5,
    priority: 'Urgent',
    tags: ['network'],
    steps: [],
  },
  {
    subject: 'Restore a deleted folder',
    body: 'The folder *Tenders* disappeared from the shared drive yesterday.',
    hoursAgo: 120,
    priority: 'Low',
    tags: ['backup'],
    steps: [
      ['agent', "It is back, from last night's backup."],
      ['customer', 'Everything is there. Thank you!'],
      ['agent', 'Glad to hear it.'],
    ],
    close: true,
  },
];

export async function addSampleData(tx: Transaction): Promise<void> {
  const sample = { email: { endsWith: SAMPLE_DOMAIN } };
  const contacts = await tx.db.contact.findMany({ where: sample, orderBy: { id: 'asc' } });
  const agent = await tx.db.user.findFirstOrThrow({ where: { ...sample, role: 'AGENT' } });
  const priorities = await tx.db.ticketPriority.findMany();
  const team = await teams.create(tx, {
    name: 'Sample helpdesk',
    description: 'First line for every customer.',
  });
  await changeMembers(tx, team, 'memberIds', () => [agent.id, tx.caller.userId ?? agent.id]);
  await addSampleHistory(tx, { contacts, agentId: agent.id, teamId: team.id });

  const asAgent = continuing(tx, { caller: { ...tx.caller, userId: agent.id } });
  for (const [index, { subject, body, hoursAgo, priority, tags, steps, close }] of TICKETS.entries()) {
    const contactId = contacts[index % contacts.length]?.id;
    const openedAt = new Date(tx.clock.now().getTime() - hoursAgo * HOUR);
    const priorityId = priorities.find(({ name }) => name === priority)?.id;
    const assigneeId = steps.length > 0 ? agent.id : null;
    const { id: ticketId } = await openTicket(
      tx,
      {
        subject,
        body: fromMarkdown(body),
        contactId,
        teamId: team.id,
        assigneeId,
        priorityId,
        tags,
        openedAt,
      },
      'MAIL',
    );

    for (const [position, [writer, markdown]] of steps.entries()) {
      const message = {
        ticketId,
        content: fromMarkdown(markdown),
        close: close && position === steps.length - 1,
      };
      const { id } = await (writer === 'customer'
        ? addMessage(tx, { ...message, kind: 'EMAIL', contactId }, 'MAIL')
        : addMessage(asAgent, { ...message, isInternal: writer === 'note' }, 'BACK_OFFICE'));

      const at = new Date(openedAt.getTime() + (position + 1) * 25 * MINUTE);
      await tx.db.message.update({ where: { id }, data: { createdAt: at } });
      await tx.db.ticket.update({
        where: { id: ticketId },
        data: { lastMessageAt: at, firstResponseAt: position === 0 ? at : undefined },
      });
    }
  }
  await addSampleContracts(tx);
  await addSampleServiceLevels(tx);
  await addSampleSms(tx);
  await addSampleMail(tx);
  await addSampleEscalation(tx, team.id);
  await addSampleRoutines(tx);
}
