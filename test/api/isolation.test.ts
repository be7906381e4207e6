import { randomUUID } from 'node:crypto';
import { getNamedType } from 'graphql';
import { beforeAll, describe, expect, it } from 'vitest';
import { issueRecordToken } from '../../platform/access/record-token.ts';
import { Prisma } from '../../platform/database/generated/client.ts';
import { publish } from '../../platform/events/publish.ts';
import { lowerFirst } from '../../platform/names.ts';
import { RATING_TOKEN } from '../../subgraphs/knowledge/answers/answer.ts';
import { TICKET_TOKEN } from '../../subgraphs/support/visitors/visitor.ts';
import { DIGIWALLET } from '../fakes/digiwallet.ts';
import { useLanguageModel } from '../fakes/providers.ts';
import { useDesk } from '../harness/desk.ts';
import { argumentsFor, documentFor, idSlots } from '../harness/generated-operations.ts';
import { populate, WEBHOOK } from '../harness/populate.ts';
import { rootFields } from '../harness/public-schema.ts';

// Every case here is made from schema/api.graphql, so a new field is covered as soon as it exists.

/** The only fields that answer an anonymous caller. */
const PUBLIC_QUERIES = [
  'article',
  'articles',
  'articleBySlug',
  'articleCollection',
  'articleCollections',
  'articleCollectionOutline',
  'unfiledArticles',
  'searchArticles',
  'pendingArticleIndexCount',
  'supportAvailability',
];
const PUBLIC_MUTATIONS = ['createArticleFeedback', 'escalateToTicket', 'askHelpQuestion'];
const PUBLIC_SUBSCRIPTIONS = ['streamHelpAnswer'];

/** Fields that answer whoever holds a visitor's token, and nobody else. */
const TOKEN_FIELDS = ['visitorTicket', 'replyAsVisitor', 'visitorTicketChanged', 'rateHelpAnswer'];

/** Fields that leave out an id that they do not find, so that a visitor's request is not lost over it. */
const LENIENT = ['escalateToTicket'];

/** Mutations whose ids are all optional, but of which one must be given. */
const NEEDING_AN_ID = ['createPayment'];

/** Optional arguments that a field's own rules ask for. */
const ALSO_PASSED = {
  createWebhookEndpoint: { input: WEBHOOK },
  generateArticleDraft: { prompt: 'How to change the toner' },
  createProviderAccount: { input: { isTest: true, ...DIGIWALLET.input } },
};

/** Ids whose names do not end in the name of their type. */
const MODEL_OF = {
  actor: 'User',
  hourItem: 'Item',
  pointItem: 'Item',
  notifyUser: 'User',
  notifyTeam: 'Team',
  noteTemplate: 'ReplyTemplate',
  acknowledgementTemplate: 'ReplyTemplate',
  assignee: 'User',
  author: 'User',
  owner: 'User',
  relatedArticle: 'Article',
  translationOf: 'Article',
  entity: 'Customer',
  attempt: 'PaymentAttempt',
  member: 'User',
  into: 'Ticket',
  parent: 'Message',
  recipient: 'Contact',
  attach: 'Contact',
  detach: 'Contact',
};

const MODELS = Object.values(Prisma.ModelName);
const named = (fields) => fields.map((field) => [field.name, field]);
const OPERATIONS = ['query', 'mutation', 'subscription'];
const [QUERIES, MUTATIONS, SUBSCRIPTIONS] = OPERATIONS.map((operation) =>
  rootFields(operation).filter(({ name }) => !TOKEN_FIELDS.includes(name)),
);

const languageModel = useLanguageModel('{"title":"Toner","excerpt":"How.","markdown":"Open it."}');
const desk = useDesk(() => languageModel.settings());
let victim, intruder, viewer;

/** Every row of every table, by model. */
async function rowsOf({ system }) {
  const rows = {};
  for (const model of MODELS) {
    // Authenticating stamps a key, which is no write by its holder.
    const omit = model === 'ApiKey' ? { lastUsedAt: true, updatedAt: true } : {};
    const found = await system.db[lowerFirst(model)].findMany({ omit });
    const keyOf = (row) => row.id ?? JSON.stringify(row);
    rows[model] = found.sort((a, b) => keyOf(a).localeCompare(keyOf(b)));
  }
  return rows;
}

async function createPopulated() {
  const organization = await desk.createOrganization();
  await populate(desk, organization);
  return { ...organization, rows: await rowsOf(organization) };
}

beforeAll(async () => {
  victim = await createPopulated();
  viewer = await victim.addUser('VIEWER');
  victim.rows = await rowsOf(victim);
  intruder = await createPopulated();
});

/** The types that an id may be of: `input.statusId` of `updateTicket` is of one that ends in Status. */
function modelsFor(field, path) {
  const stem = path
    .split('.')
    .at(-1)
    .replace(/Ids?$|^ids?$/, '');
  if (stem) {
    const ending = (MODEL_OF[stem] ?? stem).toLowerCase();
    const models = MODELS.filter((model) => model.toLowerCase().endsWith(ending));
    if (models.length > 0) return models;
  }
  const returned = getNamedType(field.type).name.replace(/Connection$/, '');
  const models = MODELS.filter((model) => model === returned || field.name.endsWith(model));
  return !stem && models.length > 0 ? models : MODELS;
}

/** Each of a field's ids in turn is the victim's, while the others that it needs are those of `home`. */
function attempts(field, home, target = victim) {
  const slots = idSlots(field.args);
  const idsIn = ({ rows }, path) => modelsFor(field, path).flatMap((model) => rows[model].at(-1)?.id ?? []);
  const needed = Object.fromEntries(
    slots
      .filter(({ isRequired }) => isRequired)
      .map(({ path }) => [path, idsIn(home, path)[0] ?? randomUUID()]),
  );
  const aimed = slots.flatMap(({ path }) =>
    idsIn(target, path).map((id) => ({
      isAimed: true,
      variables: argumentsFor(field.args, { ...needed, [path]: id }),
    })),
  );
  const plain = { ...argumentsFor(field.args, needed), ...ALSO_PASSED[field.name] };
  return [...aimed, { isAimed: false, variables: plain }];
}

/** The victim's rows that an answer names, as `Model id`. */
function leaksIn(answer, { rows } = victim) {
  const text = JSON.stringify(answer, (_, value) => (typeof value === 'bigint' ? null : value));
  return MODELS.flatMap((model) =>
    rows[model].filter(({ id }) => id && text.includes(id)).map(({ id }) => `${model} ${id}`),
  );
}

/** The rows that anyone may see: published, public articles, and the collections that lead to one. */
function publicRowsOf({ rows }) {
  const articles = rows.Article.filter(
    ({ status, visibility, deletedAt }) => status === 'PUBLISHED' && visibility === 'PUBLIC' && !deletedAt,
  );
  const upFrom = (id) =>
    id ? [id, ...upFrom(rows.ArticleCollection.find((each) => each.id === id).parentId)] : [];
  return articles.flatMap(({ id, collectionId }) => [
    `Article ${id}`,
    ...upFrom(collectionId).map((each) => `ArticleCollection ${each}`),
  ]);
}

const STAFF_MUTATIONS = MUTATIONS.filter(({ name }) => !PUBLIC_MUTATIONS.includes(name));

const STAFF_SUBSCRIPTIONS = SUBSCRIPTIONS.filter(({ name }) => !PUBLIC_SUBSCRIPTIONS.includes(name));

const codesOf = ({ errors = [] }) => [...new Set(errors.map(({ extensions }) => extensions.code))];

describe('an anonymous caller who names the organisation', () => {
  const cases = [
    ...QUERIES.filter(({ name }) => !PUBLIC_QUERIES.includes(name)).map((field) => ['query', field]),
    ...STAFF_MUTATIONS.map((field) => ['mutation', field]),
    ...STAFF_SUBSCRIPTIONS.map((field) => ['subscription', field]),
  ];

  it.each(cases.map(([operation, field]) => [field.name, operation, field]))(
    'is refused %s',
    async (_, operation, field) => {
      const caller = operation === 'subscription' ? victim.anonymous.connect() : victim.anonymous;
      const [{ variables }] = attempts(field, victim);
      const answer = await caller.request(documentFor(operation, field, 0), variables);

      expect(codesOf(answer)).toEqual(['UNAUTHENTICATED']);
      expect(answer.data?.result ?? null).toBeNull();
    },
  );

  // Visitors leave views and votes, so they go to the other organisation, whose rows are free to change.
  it.each(named(QUERIES.filter(({ name }) => PUBLIC_QUERIES.includes(name))))(
    'gets only published content from %s',
    async (_, field) => {
      const { rows, anonymous } = intruder;
      const allowed = publicRowsOf(intruder);
      const targets = field.name.includes('Collection') ? rows.ArticleCollection : rows.Article;
      const aimed = targets.map(({ id, slug, title, status }) => ({
        ...argumentsFor(field.args, { id }),
        ...{ slug, query: title, statuses: [status], filter: status ? { status } : { slug } },
      }));
      for (const variables of [
        ...attempts(field, intruder, intruder).map((each) => each.variables),
        ...aimed,
      ]) {
        const answer = await anonymous.request(documentFor('query', field, 2), variables);
        expect(leaksIn(answer, intruder).filter((leak) => !allowed.includes(leak))).toEqual([]);
        expect(leaksIn(answer)).toEqual([]);
        expect(codesOf(answer).filter((code) => code !== 'UNAUTHENTICATED')).toEqual([]);
      }
    },
  );

  it.each([
    ['askHelpQuestion', 'mutation'],
    ['streamHelpAnswer', 'subscription'],
  ])('is cited only published content by %s', async (name, operation) => {
    const field = rootFields(operation).find((each) => each.name === name);
    const caller = operation === 'subscription' ? intruder.anonymous.connect() : intruder.anonymous;
    const allowed = publicRowsOf(intruder);
    const cited = [];
    for (const { title } of intruder.rows.Article) {
      const answer = await caller.request(documentFor(operation, field, 2), { input: { question: title } });
      expect(codesOf(answer).filter((code) => code !== 'UNAUTHENTICATED')).toEqual([]);
      expect(leaksIn(answer)).toEqual([]);
      cited.push(...leaksIn(answer, intruder));
    }
    expect(cited).not.toEqual([]);
    expect(cited.filter((leak) => !allowed.includes(leak))).toEqual([]);
  });

  it('can rate the articles that anyone may read, and finds no other', async () => {
    const field = MUTATIONS.find(({ name }) => name === 'createArticleFeedback');
    const allowed = publicRowsOf(intruder);
    for (const { id } of [...intruder.rows.Article, victim.rows.Article[0]]) {
      const variables = argumentsFor(field.args, { 'input.articleId': id });
      const answer = await intruder.anonymous.request(documentFor('mutation', field, 0), variables);
      expect(codesOf(answer)).toEqual(allowed.includes(`Article ${id}`) ? [] : ['NOT_FOUND']);
    }
  });
});

describe("a visitor's token", () => {
  const cases = OPERATIONS.flatMap((operation) =>
    rootFields(operation)
      .filter(({ name }) => TOKEN_FIELDS.includes(name))
      .map((field) => [field.name, operation, field]),
  );

  it.each(cases)('is needed for %s, and is good in no other organisation', async (_, operation, field) => {
    const [kind, [record], values] =
      field.name === 'rateHelpAnswer'
        ? [RATING_TOKEN, victim.rows.HelpAnswer, { isHelpful: true }]
        : [TICKET_TOKEN, victim.rows.TicketVisitor, { message: 'Hi' }];
    const real = issueRecordToken(victim.system, kind, record.id);
    for (const [client, token] of [
      [victim.anonymous, 'guess'],
      [victim.owner, 'guess'],
      [intruder.anonymous, real],
    ]) {
      const caller = operation === 'subscription' ? client.connect() : client;
      const answer = await caller.request(documentFor(operation, field, 1), {
        token,
        input: { token, ...values },
      });
      expect(codesOf(answer)).toEqual(['UNAUTHENTICATED']);
    }
  });
});

describe('a viewer', () => {
  it.each(named(STAFF_MUTATIONS))('is refused %s', async (_, field) => {
    const [{ variables }] = attempts(field, victim);
    expect(codesOf(await viewer.request(documentFor('mutation', field, 0), variables))).toEqual([
      'FORBIDDEN',
    ]);
  });
});

describe("another organisation's owner", () => {
  const asIntruder = (query, variables) =>
    intruder.owner
      .post('/graphql', { query, variables }, { 'x-organization': victim.slug })
      .then((response) => response.json());

  it('would be caught, since the same operations do show the victim its own rows', async () => {
    for (const field of QUERIES.filter(({ args }) => args.some(({ name }) => name === 'id'))) {
      // A job is in no table of ours. directory/failed-jobs.test.ts tries another organisation's.
      if (field.name === 'failedJob') continue;
      const [{ variables, isAimed }] = attempts(field, victim);
      const answer = await victim.owner.request(documentFor('query', field, 0), variables);
      if (isAimed) expect(leaksIn(answer), field.name).not.toEqual([]);
    }
  });

  it.each(named(QUERIES))('reads nothing through %s', async (_, field) => {
    for (const { variables, isAimed } of attempts(field, intruder)) {
      const answer = await asIntruder(documentFor('query', field, isAimed ? 1 : 2), variables);

      expect(answer.errors?.filter(({ extensions }) => extensions.code !== 'NOT_FOUND') ?? []).toEqual([]);
      expect(leaksIn(answer)).toEqual([]);
      if (isAimed) expect(answer.data.result?.totalCount ?? 0).toBe(0);
    }
  });

  it.each(named(MUTATIONS.filter(({ name }) => LENIENT.includes(name))))(
    "stores no id of the victim's for %s",
    async (_, field) => {
      const [{ variables }] = attempts(field, intruder);
      expect(leaksIn(variables)).not.toEqual([]);
      expect((await asIntruder(documentFor('mutation', field, 0), variables)).errors).toBeUndefined();
      expect(leaksIn(await rowsOf(intruder))).toEqual([]);
    },
  );

  it.each(named(MUTATIONS.filter(({ name, args }) => idSlots(args).length > 0 && !LENIENT.includes(name))))(
    "finds no record of the victim's for %s",
    async (_, field) => {
      const aimed = attempts(field, intruder).filter(({ isAimed }) => isAimed);
      expect(aimed, 'createPopulated makes no record for this field to be tried on').not.toEqual([]);

      for (const { variables } of aimed) {
        const answer = await asIntruder(documentFor('mutation', field, 0), variables);
        // A bulk operation answers for each of its records.
        const codes = answer.errors
          ? codesOf(answer)
          : [answer.data.result].flat().map(({ errorCode }) => errorCode);
        expect(codes, JSON.stringify({ variables, answer })).toEqual(['NOT_FOUND']);
      }
    },
  );

  const needsNoId = ({ name, args }) =>
    !NEEDING_AN_ID.includes(name) && idSlots(args).every(({ isRequired }) => !isRequired);

  it.each(named(MUTATIONS.filter(needsNoId)))('acts only at home with %s', async (_, field) => {
    const { variables } = attempts(field, intruder).at(-1);
    const answer = await asIntruder(documentFor('mutation', field, 1), variables);

    expect(answer.errors).toBeUndefined();
    expect(leaksIn(answer)).toEqual([]);
  });
});

it('leaves every row of the victim as it was', async () => {
  await desk.runJobs();
  expect(await rowsOf(victim)).toEqual(victim.rows);
});

describe("another organisation's subscriptions", () => {
  /** Announces one row of each table as created and as updated, with its links, as its own writes would. */
  const announceRows = ({ system, rows, owner }) =>
    system.transaction(async (tx) => {
      const shown = (row) => row.id && !(row.title && row.userId && row.userId !== owner.id);
      for (const [entity, row] of Object.entries(rows)
        .map(([model, all]) => [model, all.find(shown)])
        .filter(([, first]) => first)) {
        const links = Object.fromEntries(Object.entries(row).filter(([name, id]) => id && /Id$/.test(name)));
        for (const kind of ['CREATED', 'UPDATED']) {
          const action = kind.toLowerCase();
          await publish(tx, { entity, id: row.id, kind, action, links, permission: 'directory:read' });
        }
      }
    });

  it.each(named(STAFF_SUBSCRIPTIONS))('hear nothing of the victim through %s', async (_, field) => {
    const document = documentFor('subscription', field, 1);
    const all = attempts(field, victim);
    const heard = await victim.owner.subscribe(document, all.at(-1).variables);
    const spies = await Promise.all(
      all.map(({ variables }) => intruder.owner.subscribe(document, variables)),
    );

    await announceRows(victim);
    await heard.next();
    // Events arrive in order, so once a later one is here, any that leaked would be too.
    const fence = await intruder.owner.subscribe(
      'subscription { recordChanged(entityTypes: ["Fence"]) { kind } }',
    );
    const last = { entity: 'Fence', id: intruder.id, kind: 'CREATED', action: 'created' };
    await intruder.system.transaction((tx) => publish(tx, { ...last, permission: 'directory:read' }));
    await fence.next();

    const results = spies.flatMap((spy) => spy.results);
    expect(results.filter((result) => !JSON.stringify(result).includes('Fence'))).toEqual([]);
  });
});
