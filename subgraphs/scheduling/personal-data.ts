import {
  idsOf,
  mentionsOf,
  othersAmong,
  withoutAddresses,
  type PersonalData,
} from '../../platform/personal-data.ts';

export const personalData: PersonalData = {
  async collect({ db }, { contactId, addresses, tickets }) {
    const ticketId = { in: idsOf(tickets) };
    return {
      scheduledMessages: await db.scheduledMessage.findMany({
        where: { OR: [{ ticketId }, { recipientId: contactId }, { cc: { hasSome: addresses } }] },
        select: { ticketId: true, sendAt: true, status: true, isInternal: true, content: true },
      }),
      reminders: await db.reminder.findMany({
        where: { ticketId },
        select: { ticketId: true, dueAt: true, note: true },
      }),
    };
  },

  async erase({ db }, person) {
    const naming = await db.scheduledMessage.findMany({
      where: {
        OR: [{ cc: { hasSome: person.addresses } }, ...mentionsOf(person).map((error) => ({ error }))],
      },
    });
    for (const { id, cc, error } of naming) {
      await db.scheduledMessage.update({
        where: { id },
        data: { cc: othersAmong(cc, person), error: error && withoutAddresses(error, person) },
      });
    }
    return { subjectMarks: person.tickets.map(({ number }) => `Reminder: ${number} `) };
  },
};
