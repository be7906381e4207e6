import { expect, test } from 'vitest';
import { useDesk } from '../../harness/desk.ts';
import { breakTask } from '../../harness/jobs.ts';

const desk = useDesk();

const LIST = `query ($filter: FailedJobFilter, $sort: FailedJobSort, $first: Int, $after: String, $offset: Int) {
  failedJobs(filter: $filter, sort: $sort, first: $first, after: $after, offset: $offset) {
    totalCount pageInfo { hasNextPage endCursor }
    nodes { id task status attempts maxAttempts cause logReference failedAt nextAttemptAt createdAt } } }`;
const RETRY = 'mutation ($id: ID!) { retryFailedJob(id: $id) }';
const DISCARD = 'mutation ($id: ID!) { discardFailedJob(id: $id) }';
const list = async (client, variables) => (await client.run(LIST, variables)).failedJobs;
const auditOf = ({ system }, entityId) => system.db.auditEntry.findMany({ where: { entityId } });

test('a failed job shows its kind of error and its line in the log, and neither the text nor the payload', async () => {
  const organization = await desk.createOrganization();
  const { fail } = breakTask();
  await fail(organization, 'connect ECONNREFUSED with password hunter2');
  await fail(organization, 'The hunter2 query is wrong', 25);

  const { nodes } = await list(organization.owner, { sort: { field: 'CREATED_AT' } });

  expect(nodes).toMatchObject([
    {
      task: 'directory.pruneWebhookLog',
      status: 'GIVEN_UP',
      cause: 'CONNECTION',
      attempts: 1,
      nextAttemptAt: null,
    },
    { status: 'WAITING', cause: 'UNEXPECTED', maxAttempts: 25 },
  ]);
  expect(JSON.stringify(nodes)).not.toMatch(/hunter2|private payload/);
  const [{ logReference, createdAt, failedAt }, waiting] = nodes;
  expect([failedAt, createdAt, waiting.createdAt].sort()).toEqual([createdAt, failedAt, waiting.createdAt]);
  expect(waiting.nextAttemptAt > waiting.failedAt).toBe(true);
  expect(desk.logs.find(({ msg }) => msg?.startsWith(`${logReference} `)).msg).toContain('ECONNREFUSED');
  await organization.owner.run(DISCARD, waiting);
});

test('failed jobs are filtered, sorted and paged like any list', async () => {
  const organization = await desk.createOrganization();
  const { owner } = organization;
  const { fail } = breakTask();
  for (const error of ['one', 'two', 'three']) await fail(organization, error);
  const newestFirst = (await list(owner)).nodes.map(({ id }) => id);

  for (const field of ['FAILED_AT', 'CREATED_AT', 'ATTEMPTS', 'TASK']) {
    for (const direction of ['ASC', 'DESC']) {
      const sort = { field, direction };
      const first = await list(owner, { sort, first: 2 });
      const rest = await list(owner, { sort, after: first.pageInfo.endCursor });
      expect([first.pageInfo.hasNextPage, rest.pageInfo.hasNextPage, rest.totalCount]).toEqual([
        true,
        false,
        3,
      ]);
      expect([...first.nodes, ...rest.nodes].map(({ id }) => id)).toEqual(
        direction === 'DESC' ? newestFirst : newestFirst.toReversed(),
      );
    }
  }
  for (const [filter, count] of [
    [{ ids: [newestFirst[1]] }, 1],
    [{ ids: [] }, 0],
    [{ q: 'WEBHOOK prune' }, 3],
    [{ q: '%' }, 0],
    [{ task: 'directory.pruneWebhookLog', status: 'GIVEN_UP' }, 3],
    [{ task: 'directory' }, 0],
    [{ status: 'WAITING' }, 0],
  ]) {
    expect((await list(owner, { filter })).totalCount, JSON.stringify(filter)).toBe(count);
  }
  expect((await list(owner, { offset: 2 })).nodes).toMatchObject([{ id: newestFirst[2] }]);
  const { endCursor } = (await list(owner)).pageInfo;
  for (const after of ['nonsense', endCursor])
    expect(await owner.fail(LIST, { after, sort: { field: 'TASK' } })).toMatchObject({ paths: ['after'] });
});

test('a job that is retried runs again, one that is discarded does not, and both are audited', async () => {
  const organization = await desk.createOrganization();
  const admin = await organization.addUser('ADMIN');
  const { fail, mend, run } = breakTask();
  for (const error of ['discarded', 'retried']) await fail(organization, error);
  const [retried, discarded] = (await list(admin)).nodes;
  mend();

  await admin.run(DISCARD, discarded);
  await admin.run(RETRY, retried);

  await expect.poll(() => run.mock.calls.map(([, { error }]) => error)).toEqual(['retried']);
  expect((await list(admin)).nodes).toEqual([]);
  expect(await admin.fail(RETRY, discarded)).toMatchObject({ code: 'NOT_FOUND' });
  const entry = { actorId: admin.id, entityLabel: retried.task, before: { status: 'GIVEN_UP', attempts: 1 } };
  expect(await auditOf(organization, retried.id)).toMatchObject([{ ...entry, action: 'retried' }]);
  expect(await auditOf(organization, discarded.id)).toMatchObject([{ ...entry, action: 'discarded' }]);
});

test('a job is neither retried nor discarded while it runs', async () => {
  const organization = await desk.createOrganization();
  const { owner } = organization;
  const { fail, run } = breakTask();
  await fail(organization, 'once', 2);
  const finished = new Promise((finish) => run.mockImplementation(() => new Promise((end) => finish(end))));
  const end = await finished;

  const [job] = (await list(owner)).nodes;
  const refusals = [await owner.fail(RETRY, job), await owner.fail(DISCARD, job)];
  end();

  expect(job).toMatchObject({ status: 'RUNNING', attempts: 2, nextAttemptAt: null });
  expect(refusals).toMatchObject([{ code: 'CONFLICT' }, { code: 'CONFLICT' }]);
});

test("only the organisation's owners and admins reach its failed jobs", async () => {
  const [organization, other] = [await desk.createOrganization(), await desk.createOrganization()];
  await breakTask().fail(organization, 'broken');
  const [job] = (await list(organization.owner)).nodes;
  const READ = 'query ($id: ID!) { failedJob(id: $id) { id } }';

  expect(await list(other.owner)).toMatchObject({ totalCount: 0, nodes: [] });
  expect(await other.owner.run(READ, job)).toEqual({ failedJob: null });
  for (const mutation of [RETRY, DISCARD])
    expect(await other.owner.fail(mutation, job)).toMatchObject({ code: 'NOT_FOUND' });
  for (const role of ['AGENT', 'BILLING', 'VIEWER']) {
    const user = await organization.addUser(role);
    for (const operation of [LIST, READ, RETRY, DISCARD])
      expect(await user.fail(operation, job)).toMatchObject({ code: 'FORBIDDEN' });
  }
  expect(await organization.owner.run(READ, job)).toEqual({ failedJob: { id: job.id } });
});
