import { z } from 'zod';
import { DAY, fromNow } from '../../../../platform/clock.ts';
import { exact } from '../../../../platform/decimal.ts';
import { enumeration, input } from '../../../../platform/input/define.ts';
import { id, instant, line } from '../../../../platform/input/fields.ts';
import { builder } from '../../builder.ts';
import { providerAccounts } from '../account.ts';
import { foreignId, formOf, parseAnswer } from '../http.ts';
import { ask, call } from './api.ts';
import { positionIn } from './feed.ts';
import { answerType, twikeyMutation, twikeyQuery } from './graphql.ts';
import { filePath } from './routes.ts';
import { audit, twikeyAccount } from './subjects.ts';
import { day, eurosOf, moment, words } from './values.ts';

twikeyMutation('generateTwikeyFiles', {
  description: 'Has Twikey write reconciliation files for what it has collected.',
  type: answerType<{ fileCount: number }>(
    'TwikeyFileGeneration',
    'What Twikey has written. `twikeyFiles` lists it.',
    { fileCount: 'Int!' },
  ),
  args: {
    input: input('GenerateTwikeyFilesInput', 'Which files to write.', {
      providerAccountId: id,
      format: enumeration('TwikeyFileFormat', 'The format of a reconciliation file.', {
        CAMT: 'camt.053',
        CODA: undefined,
      }),
      includeDebits: z.boolean().optional().describe('True by default.'),
      includeLinks: z.boolean().optional().describe('True by default.'),
    }),
  },
  async resolve(
    context,
    { input: { providerAccountId, format, includeDebits = true, includeLinks = true } },
  ) {
    const connection = await twikeyAccount(context, providerAccountId);
    const { headers } = await call(connection, 'POST /files', {
      form: { sdd: includeDebits, paylink: includeLinks, format: format.toLowerCase() },
    });
    const count = Number.parseInt(headers.get('x-files-created') ?? '') || 0;
    await audit(context, providerAccounts, connection.account, 'filesGenerated', { format, count });
    return { fileCount: count };
  },
});

const FILES_AGE = 31 * DAY;

const files = z.object({ Files: z.array(z.object({ name: z.string(), created: moment })) });

twikeyQuery('twikeyFiles', {
  description: "Twikey's reconciliation files.",
  permission: 'billing:write',
  type: [
    answerType<{ name: string; createdAt: Date | null; url: string }>(
      'TwikeyFile',
      'A reconciliation file.',
      {
        name: 'String!',
        createdAt: 'DateTime',
        url: ['String!', 'Downloads it through this server.'],
      },
    ),
  ],
  args: { providerAccountId: id, createdSince: instant.optional().describe('31 days ago by default.') },
  async resolve(context, { providerAccountId, createdSince = fromNow(context.clock, -FILES_AGE) }) {
    const connection = await twikeyAccount(context, providerAccountId);
    // The list is a feed. Rewinding it each time lets it be read twice.
    const { Files } = await ask(connection, files, 'GET /files', {
      headers: { 'x-reset': `${createdSince.toISOString().slice(0, 19)}Z` },
    });
    return Files.map(({ name, created }) => ({
      name,
      createdAt: created,
      url: `${filePath(providerAccountId)}?${formOf({ name })}`,
    }));
  },
});

const statementLine = z
  .object({
    ...{ id: foreignId, date: day, amount: z.int(), iban: words, party: words, msg: words, mndtId: words },
    meta: z.object({ rc: words, e2e: words }).nullish(),
  })
  .transform(({ id, date, amount, iban, party, msg, mndtId, meta }) => ({
    ...{ externalId: id, bookedOn: date, iban, party, message: msg, mandateReference: mndtId },
    // Only here does Twikey count in cents.
    amount: eurosOf(exact(String(amount)).div(100)),
    reasonCode: meta?.rc,
    endToEndId: meta?.e2e,
  }));
type StatementLine = z.output<typeof statementLine>;

const LineType = answerType<StatementLine>(
  'TwikeyStatementLine',
  'An entry on your bank account, as Twikey has read it.',
  {
    externalId: 'String!',
    bookedOn: 'Date',
    amount: ['Decimal!', 'In euros. A debit that failed is negative.'],
    iban: 'String',
    party: ['String', 'Who paid, or was paid.'],
    message: 'String',
    mandateReference: 'String',
    reasonCode: 'String',
    endToEndId: 'String',
  },
);

const PageType = builder
  .objectRef<{ nodes: StatementLine[]; endCursor: string }>('TwikeyStatementLinePage')
  .implement({
    description: "A page of Twikey's reporting feed. The last one is empty.",
    permission: 'billing:write',
    fields: (t) => ({
      nodes: t.expose('nodes', { type: [LineType] }),
      endCursor: t.exposeString('endCursor', { description: 'Give it as `after` for the next page.' }),
    }),
  });

twikeyQuery('twikeyStatementLines', {
  description: 'The entries on your bank account that Twikey has read. They are not booked here.',
  permission: 'billing:write',
  type: PageType,
  args: {
    providerAccountId: id,
    after: line(20)
      .regex(/^\d+$/, 'Give the `endCursor` of a page.')
      .optional()
      .describe('From the beginning by default.'),
  },
  async resolve(context, { providerAccountId, after = '0' }) {
    const answer = await call(await twikeyAccount(context, providerAccountId), 'GET /reporting', {
      headers: { 'x-resume-after': after },
    });
    const { Statements } = parseAnswer(z.object({ Statements: z.array(statementLine) }), answer);
    return { nodes: Statements, endCursor: positionIn(answer.headers) ?? after };
  },
});
