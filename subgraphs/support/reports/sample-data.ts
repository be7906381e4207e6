import { v7 as uuid } from 'uuid';
import { DAY, fromNow, MINUTE } from '../../../platform/clock.ts';
import type { Transaction } from '../../../platform/context.ts';
import type { Contact } from '../../../platform/database/generated/client.ts';
import { dateIn } from '../../../platform/dates.ts';
import { searchTextOf } from '../../../platform/entities/search-text.ts';
import { fromText } from '../../../platform/rich-text/parse.ts';
import { sha256 } from '../../../platform/secrets.ts';
import { categories } from '../classification/entities.ts';
import { currentSettings } from '../settings/settings.ts';
import { teams } from '../teams/team.ts';
import { randomTicketNumber } from '../tickets/ticket-number.ts';
import { timeZoneOf } from '../../../platform/today.ts';

const COUNT = 120;
const DAYS = 400;
const CATEGORIES = ['Sample accounts', 'Sample hardware', 'Sample network'];
const CASES = [
  [0, 'Locked out after the holidays', 'Unlocked the account and set a new password.'],
  [0, 'Mailbox is full', 'Archived everything older than two years.'],
  [0, 'Accès au dossier « Comptabilité » refusé', 'Droits rétablis sur le dossier partagé.'],
  [0, 'Account for a new colleague', 'Created the account and its mailbox.'],
  [1, 'Scanner leaves stripes on every page', 'Cleaned the glass and replaced the roller.'],
  [1, 'Écran noir au démarrage', "Câble d'alimentation remplacé."],
  [2, 'Wi-Fi drops in the meeting room', 'Moved the access point to a free channel.'],
] as const;
const SCORES = [5, 5, 5, 5, 4, 4, 4, 3, 2];
const COMMENTS: Record<number, string> = {
  5: 'Quick and clear, thank you.',
  2: 'Solved, but I had to ask twice.',
};

/** From 0 up to 1, and the same on every load. */
const chance = (index: number, aspect: string) =>
  parseInt(sha256(`${aspect} ${index}`).slice(0, 8), 16) / 2 ** 32;

interface Cast {
  contacts: Contact[];
  agentId: string;
  teamId: string;
}

/** A year of closed tickets for the charts. They are written in bulk, and so have no audit trail. */
export async function addSampleHistory(tx: Transaction, { contacts, agentId, teamId }: Cast): Promise<void> {
  const { db } = tx;
  const timeZone = await timeZoneOf(tx);
  const { minutesPerPoint, rounding, expectedResolutionMinutes } = await currentSettings(tx);
  const priorities = await db.ticketPriority.findMany({ orderBy: { position: 'asc' } });
  const status = await db.ticketStatus.findFirst({ where: { trigger: 'AGENT_REPLIED' } });
  const onSite = await teams.create(tx, { name: 'Sample field service', description: 'Work on site.' });
  const categoryIds: string[] = [];
  for (const name of CATEGORIES) categoryIds.push((await categories.create(tx, { name, position: 100 })).id);

  const cases = CASES.map(([category, subject, solution]) => ({
    category,
    subject,
    solution,
    body: fromText(subject),
    answer: fromText(solution),
  }));
  const drafts = Array.from({ length: COUNT }, (_, index) => {
    const pick = <Item>(items: readonly Item[], aspect: string) =>
      items[Math.floor(chance(index, aspect) * items.length)] as Item;
    const { category, subject, solution, body, answer } = pick(cases, 'case');
    const contact = pick(contacts, 'contact');
    // The desk gets busier, and quicker, towards today.
    const age = ((COUNT - index - chance(index, 'day')) / COUNT) ** 1.35;
    const openedAt = fromNow(tx.clock, -(2 + age * DAYS) * DAY);
    const later = (minutes: number) => new Date(openedAt.getTime() + minutes * MINUTE);
    const response = 8 + chance(index, 'response') * (30 + 70 * age);
    const closedAt = later(response + 25 + chance(index, 'resolution') ** 2 * (300 + 400 * age));
    const score = chance(index, 'rated') < 0.6 ? pick(SCORES, 'score') : null;

    const ticket = {
      ...{
        id: uuid(),
        number: randomTicketNumber(),
        subject,
        body,
        origin: 'MAIL' as const,
      },
      ...{ contactId: contact.id, customerId: contact.customerId, categoryId: categoryIds[category] },
      ...{
        statusId: status?.id,
        priorityId: priorities[pick([0, 0, 1, 1, 1, 1, 1, 2, 2, 3], 'priority')]?.id,
      },
      teamId: category === 0 ? teamId : onSite.id,
      assigneeId: pick([agentId, agentId, tx.caller.userId ?? agentId], 'assignee'),
      ...{ openedAt, createdAt: openedAt, expectedResolutionAt: later(expectedResolutionMinutes) },
      ...{ messageCount: 1, firstResponseAt: later(response), lastMessageAt: later(response) },
      ...{ isOpen: false, closedAt, updatedAt: closedAt },
    };
    return {
      ticket,
      solution,
      answer,
      score,
      minutes: pick([10, 15, 15, 20, 25, 30, 45, 60], 'minutes'),
      hasComment: chance(index, 'comment') < 0.3,
    };
  });

  // A number that is taken costs one sample ticket, which nobody misses.
  const created = await db.ticket.createManyAndReturn({
    data: drafts.map(({ ticket }) => ({
      ...ticket,
      searchText: searchTextOf([ticket.subject, ticket.number]),
    })),
    skipDuplicates: true,
    select: { id: true },
  });
  const history = drafts.filter(({ ticket }) => created.some(({ id }) => id === ticket.id));

  await db.ticketContact.createMany({
    data: history.map(({ ticket }) => ({ ticketId: ticket.id, contactId: ticket.contactId })),
  });
  await db.message.createMany({
    data: history.map(({ ticket, solution, answer }) => ({
      ...{
        ticketId: ticket.id,
        kind: 'COMMENT' as const,
        origin: 'BACK_OFFICE' as const,
        authorId: ticket.assigneeId,
      },
      ...{
        content: answer,
        searchText: searchTextOf([solution]),
        createdAt: ticket.firstResponseAt,
      },
    })),
  });
  await db.timeSegment.createMany({
    data: history.map(({ ticket, solution, minutes }) => ({
      ...{ ticketId: ticket.id, userId: ticket.assigneeId, workedOn: dateIn(timeZone, ticket.closedAt) },
      ...{ minutes, chargedMinutes: minutes, minutesPerPoint, rounding, roundingMinutes: 1 },
      ...{ description: solution, searchText: searchTextOf([solution]), createdAt: ticket.closedAt },
    })),
  });
  await db.ticketRating.createMany({
    data: history.flatMap(({ ticket: { id: ticketId, contactId, closedAt }, score, hasComment }) => {
      if (score === null) return [];
      const comment = hasComment ? COMMENTS[score] : undefined;
      return {
        ticketId,
        contactId,
        score,
        comment,
        searchText: searchTextOf([comment]),
        createdAt: closedAt,
      };
    }),
  });
}
