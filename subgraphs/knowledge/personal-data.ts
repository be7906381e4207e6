import type { Context } from '../../platform/context.ts';
import type { HelpAnswer, HelpEvent } from '../../platform/database/generated/client.ts';
import { ERASED, idsOf, type Person, type PersonalData } from '../../platform/personal-data.ts';

/** Help activity is anonymous, until a visit ends in a ticket. */
async function activityOf(
  { db }: Context,
  person: Person,
): Promise<{ events: HelpEvent[]; answers: HelpAnswer[] }> {
  const ofTickets = { ticketId: { in: idsOf(person.tickets) } };
  const linked = [
    ...(await db.helpEvent.findMany({ where: ofTickets })),
    ...(await db.helpAnswer.findMany({ where: ofTickets })),
  ];
  const where = { OR: [ofTickets, { visitId: { in: linked.flatMap(({ visitId }) => visitId ?? []) } }] };
  return {
    events: await db.helpEvent.findMany({ where, orderBy: { id: 'asc' } }),
    answers: await db.helpAnswer.findMany({ where, orderBy: { id: 'asc' } }),
  };
}

export const personalData: PersonalData = {
  async collect(context, person) {
    const { events, answers } = await activityOf(context, person);
    return {
      helpActivity: events,
      helpQuestions: answers.map(({ createdAt, question, text, isHelpful, comment }) => ({
        createdAt,
        question,
        answer: text,
        isHelpful,
        comment,
      })),
    };
  },

  async erase(tx, person) {
    const { events, answers } = await activityOf(tx, person);
    await tx.db.helpEvent.deleteMany({ where: { id: { in: idsOf(events) } } });
    // The rows stay, since they account for tokens that were spent.
    await tx.db.helpAnswer.updateMany({
      where: { id: { in: idsOf(answers) } },
      data: {
        question: ERASED,
        text: ERASED,
        comment: null,
        promptDigest: null,
        visitId: null,
        route: null,
        searchText: '',
      },
    });
    return { recordIds: idsOf(answers) };
  },
};
