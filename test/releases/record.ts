import { copyFileSync, existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect, it, onTestFinished } from 'vitest';
import { Prisma } from '../../platform/database/generated/client.ts';
import { lowerFirst } from '../../platform/names.ts';
import { packagePath, packageVersion } from '../../platform/package.ts';
import { useLanguageModel } from '../fakes/providers.ts';
import { ledgerdesk } from '../harness/command.ts';
import { Desk, PASSWORD } from '../harness/desk.ts';
import { documentFor } from '../harness/generated-operations.ts';
import { populate } from '../harness/populate.ts';
import { rootFields } from '../harness/public-schema.ts';
import { filesOf, SETTINGS } from './release.ts';

const languageModel = useLanguageModel('["Bonjour."]');

/** The rows that `populate` leaves out. Those that only an outside service causes are written directly. */
async function fillTheRest(desk, { owner, system: { db } }) {
  const idOf = async (model, where) => (await db[model].findFirstOrThrow({ where })).id;
  const act = (operation, id) => owner.run(`mutation ($id: ID!) { ${operation} { id } }`, { id });
  const ticketId = await idOf('ticket', { isOpen: true });
  const articleId = await idOf('article', { status: 'PUBLISHED', deletedAt: null });

  await desk.signIn(owner);
  await desk.anonymous.post('/auth/request-password-reset', { email: owner.email });
  const message = await owner.create('Message', {
    ticketId,
    content: { text: 'Hello.' },
    idempotencyKey: 'once',
  });
  await act('translateMessage(id: $id, language: "fr")', message.id);
  await act('startTimer(ticketId: $id)', ticketId);
  await act('sendInvoice(input: { invoiceId: $id })', await idOf('invoice'));
  await act(
    'suspendRecurringCharge(id: $id, from: "2099-01-01")',
    await idOf('recurringCharge', { endsOn: null }),
  );
  await owner.update('Article', articleId, { slug: 'moved' });

  const vectors = new Uint8Array(new Float32Array([0.6, 0.8]).buffer);
  const rows = {
    attentionDismissal: { kind: 'ATTEMPT_SLOW', recordId: await idOf('paymentAttempt'), detail: '' },
    articleEmbedding: { articleId, model: 'example', version: 1, dimensions: 2, vectors },
    articleFile: { fileId: await idOf('file') },
    billedPoints: { entryId: await idOf('pointsEntry') },
    imapPosition: {
      ...{ mailboxId: await idOf('mailbox'), folderKey: 'INBOX', polledAt: desk.clock.now() },
      ...{ uidValidity: 4_294_967_295n, firstNewUid: 1n },
    },
    mailgunToken: { digest: '0'.repeat(64) },
    visitorMessage: { visitorId: await idOf('ticketVisitor'), messageId: message.id },
  };
  for (const [model, data] of Object.entries(rows)) await db[model].create({ data });
  await desk.runJobs();
}

async function emptyTables({ db }) {
  const empty = [];
  for (const model of Object.values(Prisma.ModelName))
    if ((await db[lowerFirst(model)].count()) === 0) empty.push(model);
  return empty;
}

it('records a backup with rows in every table, what the API answers of them, and the schema', async () => {
  const files = filesOf(packageVersion());
  expect(existsSync(files.folder), 'This version is recorded already. Raise it in package.json.').toBe(false);
  const desk = await new Desk().start({ ...SETTINGS, ...languageModel.settings() });
  onTestFinished(() => desk.stop());
  const organization = await desk.createOrganization({ slug: 'release' });
  const { owner } = organization;
  await populate(desk, organization);
  await fillTheRest(desk, organization);
  expect(await emptyTables(organization.system)).toEqual([]);

  const at = desk.clock.now();
  desk.clock.freeze(at);
  const answers = [];
  for (const list of rootFields('query').filter(({ args }) => args.some(({ name }) => name === 'sort'))) {
    // A key's last use changes with the test that reads it.
    const query = documentFor('query', list, 2).replaceAll('lastUsedAt', '');
    answers.push({ query, data: await owner.run(query, { first: 20 }) });
  }

  mkdirSync(files.folder);
  const { DATABASE_URL, DATA_DIR } = desk.environment;
  const env = { ...SETTINGS, DATABASE_URL, DATA_DIR };
  expect(await ledgerdesk(['backup', files.backup], { cwd: DATA_DIR, env }).exited).toMatchObject({
    code: 0,
  });
  const holder = {
    apiKey: owner.authorization.replace('Bearer ', ''),
    email: owner.email,
    password: PASSWORD,
  };
  writeFileSync(files.answers, gzipSync(JSON.stringify({ at, owner: holder, answers })));
  copyFileSync(packagePath('schema/api.graphql'), packagePath('schema/baseline.graphql'));
});
