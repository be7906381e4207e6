import { randomUUID } from 'node:crypto';
import { beforeAll, describe, expect, it } from 'vitest';
import { errorOf } from '../../harness/client.ts';
import { useDesk } from '../../harness/desk.ts';
import { errorFrom, times, TRANSPORTS } from '../../harness/limits.ts';
import { createHelpdesk } from '../../harness/support.ts';

const desk = useDesk();
let help;
beforeAll(async () => {
  help = await createHelpdesk(desk);
});

const number = (count) => count;
const letters = (count) => 'x'.repeat(count);
const ids = (count) => times(count, () => randomUUID());
const words = (count) => times(count, (n) => `word${n}`);
const dayOf = (n) => new Date(Date.UTC(2030, 0, n)).toISOString().slice(0, 10);
const clockAt = (hour) => `${String(Math.floor(hour)).padStart(2, '0')}:00`;
const shift = (n) => ({ dayOfWeek: (n % 5) + 1, startTime: clockAt(n / 5), endTime: clockAt(n / 5 + 1) });
const translation = (n) => ({ locale: `en-${100 + n}`, name: 'A' });
const quoted = (depth) =>
  depth > 2
    ? { type: 'blockquote', content: [quoted(depth - 1)] }
    : { type: 'paragraph', content: [{ type: 'text', text: 'a' }] };

/** The field, the path of a value in its arguments, the limit, and how to make a value of a given size. */
const INPUTS = [
  ['customers', 'first', 100, number],
  ['customers', 'offset', 1_000_000, number],
  ['customers', 'filter.ids', 1000, ids],
  ['customers', 'filter.q', 200, letters],
  ['createMessage', 'input.content', 64, (depth) => ({ json: { type: 'doc', content: [quoted(depth)] } })],
  ['createMessage', 'input.content', 256, (depth) => ({ html: `${'<div>'.repeat(depth)}a` })],
  ['createMessage', 'input.content', 30_000, (count) => ({ html: `a${'<wbr>'.repeat(count)}` })],
  ['createMessage', 'input.content', 100_000, (count) => ({ text: `${'\n'.repeat(count - 1)}a` })],
  ['createMessage', 'input.content.markdown', 200_000, letters],
  ['createMessage', 'input.attachmentIds', 20, ids],
  ['createMessage', 'input.metadata', 10_000, (length) => ({ a: letters(length - '{"a":""}'.length) })],
  ['bulkReply', 'input.ticketIds', 100, ids],
  ['createArticle', 'input.title', 500, letters],
  ['createArticle', 'input.changeSummary', 500, letters],
  ['createArticle', 'input.keywords', 30, words],
  ['createArticle', 'input.relatedArticleIds', 20, ids],
  ['createArticleCollection', 'input.name', 200, letters],
  ['createArticleCollection', 'input.description', 1000, letters],
  ['createArticleCollection', 'input.translations', 50, (count) => times(count, translation)],
  ['createArticleFeedback', 'input.comment', 2000, letters],
  ['generateArticleDraft', 'prompt', 4000, letters],
  ['searchArticles', 'query', 2000, letters],
  ['searchArticles', 'limit', 50, number],
  ['createSearchSynonym', 'input.terms', 20, words],
  ['createEvaluationQuestion', 'input.expectedArticleIds', 10, ids],
  ['createSuggestionRule', 'input.articleIds', 5, ids],
  ['createSuggestionRule', 'input.route', 500, (length) => `/${letters(length - 1)}`],
  ['createSuggestionRule', 'input.segment', 100, letters],
  ['createTicket', 'input.subject', 500, letters],
  ['createTicket', 'input.tags', 30, words],
  ['createTicket', 'input.contactIds', 50, ids],
  ['escalateToTicket', 'input.message', 10_000, letters],
  ['escalateToTicket', 'input.details', 20_000, letters],
  ['replyAsVisitor', 'input.message', 10_000, letters],
  ['createTimeSegment', 'input.minutes', 60_000, number],
  ['amendTicketTime', 'input.minutes', 60_000, number],
  ['createSupportContract', 'input.initialPoints', 9, (digits) => '9'.repeat(digits)],
  ['createSupportContract', 'input.initialPoints', 6, (digits) => `0.${'9'.repeat(digits)}`],
  ['createSupportContract', 'input.alertAddresses', 20, (count) => times(count, (n) => `a${n}@b.example`)],
  ['createSupportContract', 'input.renewalMonths', 120, number],
  ['updateSupportSettings', 'input.minutesPerPoint', 1440, number],
  ['updateSupportSettings', 'input.roundingMinutes', 1440, number],
  ['createReminder', 'input.note', 500, letters],
  ['createAutomationRule', 'input.conditions', 20, (count) => words(count).map((hasTag) => ({ hasTag }))],
  ['createAutomationRule', 'input.actions', 20, (count) => words(count).map((addTag) => ({ addTag }))],
  ['createBusinessCalendar', 'input.shifts', 70, (count) => times(count, shift)],
  [
    'createBusinessCalendar',
    'input.holidays',
    1000,
    (count) => times(count, (n) => ({ date: dayOf(n), name: 'Rest' })),
  ],
  ['createServiceLevel', 'input.resolutionMinutes', 60_000, number],
  ['createRecurringCharge', 'input.startsOn', 2199, (year) => `${year}-01-01`],
];

const argumentsWith = (path, value) =>
  path.split('.').reduceRight((inner, name) => ({ [name]: inner }), value);

describe.each(TRANSPORTS)('over %s', (_, open) => {
  it.each(INPUTS)('%s takes %s up to %d, and names it past that', async (field, path, limit, make) => {
    const caller = open(help.owner);
    const refusedPaths = async (size) => {
      const error = await errorFrom(caller, field, argumentsWith(path, make(size)));
      expect(error?.code).not.toBe('INTERNAL_SERVER_ERROR');
      return error?.code === 'BAD_REQUEST' ? error.paths : [];
    };
    const named = path.replace(/^input\./, '');

    expect(await refusedPaths(limit)).not.toContain(named);
    expect(await refusedPaths(limit + 1)).toContain(named);
  });

  it.each([
    ['createReminder', 'remindAt', '2200-01-01T00:00:00Z'],
    ['createScheduledMessage', 'sendAt', '2200-01-01T00:00:00Z'],
    ['startBillingRun', 'upTo', '2199-01-01'],
  ])('%s refuses a %s that is too far ahead', async (field, name, value) => {
    const ticket = field === 'startBillingRun' ? {} : { ticketId: (await help.openTicket()).id };

    const error = await errorFrom(open(help.owner), field, { input: { ...ticket, [name]: value } });

    expect(error).toMatchObject({ code: 'BAD_REQUEST', paths: [name] });
  });
});

it.each([7, 1001])('refuses a password of %d characters', async (length) => {
  const response = await desk.anonymous.post('/auth/reset-password', {
    token: 'any',
    password: letters(length),
  });

  expect(await errorOf(response)).toMatchObject({ status: 400, paths: ['password'] });
});
