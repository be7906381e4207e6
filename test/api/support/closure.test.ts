import { afterEach, describe, expect, it } from 'vitest';
import { DAY, HOUR } from '../../../platform/clock.ts';
import { closeSilentTickets } from '../../../subgraphs/support/closure/auto-closure.ts';
import { closeWhenDue } from '../../../subgraphs/support/closure/request-closure.ts';
import { useDesk } from '../../harness/desk.ts';
import { composeMail, configure, createHelpdesk, postMail } from '../../harness/support.ts';

const desk = useDesk();
afterEach(() => desk.clock.reset());

async function wait(milliseconds) {
  desk.clock.advance(milliseconds);
  await desk.runJobs();
}

describe('a requested closure', () => {
  it('closes the ticket after the delay that held when it was first asked', async () => {
    const help = await createHelpdesk(desk);
    await configure(help, { closureDelayHours: 5 });
    const ticket = await help.openTicket();
    const requested = await help.act('requestTicketClosure', ticket, 'closureRequestedAt closureDueAt');
    expect(Date.parse(requested.closureDueAt) - Date.parse(requested.closureRequestedAt)).toBe(5 * HOUR);

    await configure(help, { closureDelayHours: 1 });
    await wait(4 * HOUR);
    await closeWhenDue.run(help.system, ticket);
    expect(await help.act('requestTicketClosure', ticket, 'closureRequestedAt closureDueAt')).toEqual(
      requested,
    );
    await wait(HOUR);
    expect(await help.read(ticket, 'isOpen closureDueAt')).toEqual({ isOpen: false, closureDueAt: null });
    await expect(help.act('requestTicketClosure', ticket)).rejects.toThrow('is already closed');
    expect(await help.act('cancelTicketClosure', ticket, 'isOpen')).toEqual({ isOpen: false });
  });

  it('is called off by staff, by the customer and by deletion, but not by a reply of staff', async () => {
    const help = await createHelpdesk(desk);
    const tickets = await Promise.all([1, 2, 3, 4, 5].map(() => help.openTicket()));
    for (const ticket of tickets) await help.act('requestTicketClosure', ticket);
    await help.act('cancelTicketClosure', tickets[0]);
    await help.act('reopenTicket', tickets[1]);
    await help.reply(tickets[2], 'Not yet!', { contactId: help.contact.id });
    await help.reply(tickets[3], 'One more tip.');
    await help.act('deleteTicket', tickets[4], '', help.owner);

    await wait(3 * DAY);
    const states = await Promise.all(tickets.map((ticket) => help.read(ticket, 'isOpen')));
    expect(states.map((state) => state?.isOpen)).toEqual([true, true, true, false, undefined]);
  });
});

describe('automatic closure', () => {
  async function waitingTicket(settings = { isAutoClosureOn: true }) {
    const help = await createHelpdesk(desk);
    await configure(help, settings);
    const ticket = await help.openTicket();
    await help.reply(ticket, 'Does it work now?');
    const state = async (which = ticket) => {
      const { isOpen, closureWarnings } = await help.read(which, 'isOpen closureWarnings');
      return [isOpen ? 'open' : 'closed', closureWarnings.length];
    };
    return { help, ticket, state };
  }

  it('mails two marked warnings in the thread, and then closes', async () => {
    const { help, ticket, state } = await waitingTicket();
    const states = [];
    for (const days of [2.9, 0.2, 1.9, 0.2, 1.9, 0.2]) {
      await wait(days * DAY);
      states.push((await state()).join(' '));
    }
    expect(states).toEqual(['open 0', 'open 1', 'open 1', 'open 2', 'open 2', 'closed 2']);

    const [reply, ...warnings] = await help.outbox();
    expect(warnings.map(({ text }) => text.match(/in \d days/)[0])).toEqual(['in 4 days', 'in 2 days']);
    expect(warnings[0]).toMatchObject({
      recipients: [help.contact.email],
      references: [reply.internetMessageId],
    });
    const { messages, closureWarnings } = await help.read(
      ticket,
      'closureWarnings messages { nodes { origin isClosureWarning createdAt } }',
    );
    expect(messages.nodes.filter(({ isClosureWarning }) => isClosureWarning)).toEqual(
      closureWarnings.map((createdAt) => ({ origin: 'SYSTEM', isClosureWarning: true, createdAt })),
    );
  });

  it('is off at first, and gives waiting tickets full notice once on, even when runs race', async () => {
    const { help, state } = await waitingTicket({});
    const unanswered = await help.openTicket();
    await help.reply(unanswered, 'For staff.', { isInternal: true });
    const unreachable = await help.openTicket({ contactId: null });
    await help.reply(unreachable, 'Anyone there?');
    await wait(90 * DAY);
    expect(await state()).toEqual(['open', 0]);

    await configure(help, { isAutoClosureOn: true, autoClosureWarningCount: 1 });
    await Promise.all([1, 2, 3].map(() => closeSilentTickets.run(help.system, null)));
    expect(await state()).toEqual(['open', 1]);
    await wait(2.1 * DAY);
    expect([await state(), await state(unanswered), await state(unreachable)]).toEqual([
      ['closed', 1],
      ['open', 0],
      ['open', 0],
    ]);
    expect(await help.outbox()).toHaveLength(2);
  });

  it("is cancelled by the customer's answer to a warning", async () => {
    const { help, state } = await waitingTicket();
    await wait(3.1 * DAY);
    await postMail(
      help.owner,
      await composeMail({ inReplyTo: (await help.outbox()).at(-1).internetMessageId }),
    );
    await wait(30 * DAY);
    expect(await state()).toEqual(['open', 0]);
  });

  it('starts afresh after a reply of staff, a cancellation or a spell of being off, and ignores notes', async () => {
    const { help, ticket, state } = await waitingTicket({
      isAutoClosureOn: true,
      autoClosureWarningCount: 1,
    });
    await wait(3.1 * DAY);
    for (const restart of [
      () => help.reply(ticket, 'Another idea.'),
      () => help.act('cancelTicketClosure', ticket),
    ]) {
      await restart();
      await wait(2.9 * DAY);
      expect(await state()).toEqual(['open', 0]);
      await help.reply(ticket, 'Still silent.', { isInternal: true });
      await wait(0.2 * DAY);
      expect(await state()).toEqual(['open', 1]);
    }
    await configure(help, { isAutoClosureOn: false });
    await wait(30 * DAY);
    await configure(help, { isAutoClosureOn: true });
    await wait(0);
    expect(await state()).toEqual(['open', 1]);
    expect(desk.logs.filter(({ msg }) => msg === 'automatic closure failed')).toEqual([]);
  });

  it('cannot be set to close without a warning', async () => {
    await expect(configure(await createHelpdesk(desk), { autoClosureWarningCount: 0 })).rejects.toThrow(
      'autoClosureWarningCount: At least 1.',
    );
  });
});
