import { get } from 'node:http';
import { describe, expect, it, onTestFinished } from 'vitest';
import { HOUR } from '../../platform/clock.ts';
import { enqueue } from '../../platform/jobs/job.ts';
import { loadSettings } from '../../platform/settings/settings.ts';
import { startReceiver } from '../fakes/webhook-receiver.ts';
import { useDesk } from '../harness/desk.ts';
import { startParts, SUBGRAPHS } from '../harness/parts.ts';
import { freePort } from '../harness/servers.ts';
import { createHelpdesk } from '../harness/support.ts';

const TOKEN = 'a-token-for-prometheus';
const desk = useDesk({ METRICS_TOKEN: TOKEN });

async function start(parts, environment) {
  const started = await startParts(desk, parts, environment);
  onTestFinished(() => started.stop());
  return started;
}

/** Values by series, without the prefix of our own: `sockets`, `graphql_errors_total{code="FORBIDDEN"}`. */
async function scrape() {
  const text = await (await desk.client({ apiKey: TOKEN }).fetch('/metrics')).text();
  const samples = [...text.matchAll(/^(?:ledgerdesk_)?(\w.*) (\S+)$/gm)];
  return Object.fromEntries(samples.map(([, series, value]) => [series, Number(value)]));
}

describe('/metrics', () => {
  it('counts requests, operations, errors, subgraph calls and sockets', async () => {
    const { owner, anonymous } = await desk.createOrganization();
    await owner.run('query ChosenName { errors: customers { errors: nodes { id } } }');
    await anonymous.fail('{ customers { nodes { id } } }');
    await owner.fetch('/chosen-path');
    const { socket, request } = owner.connect();
    await request('{ nonsense }');

    const values = await scrape();
    expect(values).toMatchObject({
      'http_request_duration_seconds_count{method="POST",route="/graphql",status="200"}': 2,
      'http_request_duration_seconds_count{method="GET",route="unmatched",status="404"}': 1,
      'graphql_operation_duration_seconds_count{transport="http",outcome="ok"}': 1,
      'graphql_operation_duration_seconds_count{transport="http",outcome="error"}': 1,
      'graphql_operation_duration_seconds_count{transport="socket",outcome="error"}': 1,
      'graphql_errors_total{code="UNAUTHENTICATED"}': 1,
      'graphql_errors_total{code="BAD_REQUEST"}': 1,
      'subgraph_call_duration_seconds_count{subgraph="directory",outcome="ok"}': 1,
      'subgraph_call_duration_seconds_count{subgraph="directory",outcome="refused"}': 1,
      'check_up{check="database"}': 1,
      sockets: 1,
      database_waiting: 0,
    });
    expect(values['database_connections{state="idle"}']).toBeGreaterThan(0);
    expect(values.process_resident_memory_bytes).toBeGreaterThan(0);
    expect(Object.keys(values).join()).not.toMatch(/chosen/i);
    await socket.dispose();
    await expect.poll(async () => (await scrape()).sockets).toBe(0);
  });

  it('shows the depth, age and failures of the job queue', async () => {
    const help = await createHelpdesk(desk);
    await help.openTicket();
    await desk.runJobs();
    await help.system.transaction(async (tx) => {
      for (const hours of [-2, -1, 1])
        await enqueue(tx, { name: 'test.unknown' }, {}, { runAt: new Date(Date.now() + hours * HOUR) });
      await enqueue(tx, { name: 'platform.deliverMailboxMail', maxAttempts: 1 }, null);
    });

    await expect.poll(scrape).toMatchObject({
      'queued_jobs{name="test.unknown",state="due"}': 2,
      'queued_jobs{name="test.unknown",state="scheduled"}': 1,
      'oldest_due_job_age_seconds{name="test.unknown"}': expect.closeTo(7200, -3),
      'queued_jobs{name="platform.deliverMailboxMail",state="failed"}': 1,
      'job_duration_seconds_count{name="platform.deliverMailboxMail",outcome="failed"}': 1,
    });
    await desk.services.database.pool.query('delete from graphile_worker._private_jobs');
  });

  const statusAt = (url, headers) =>
    new Promise((resolve) =>
      get(`${url}/metrics`, { headers }, (answer) => resolve(answer.resume().statusCode)),
    );

  it('wants the token where one is set, and takes no API key for it', async () => {
    const { owner } = await desk.createOrganization();
    for (const headers of [{}, { authorization: owner.authorization }])
      expect(await statusAt(desk.address(), headers)).toBe(401);
  });

  it('is otherwise only for this machine, and never where there may be a proxy', async () => {
    const { url } = await start(['support'], { METRICS_TOKEN: '' });
    expect(await statusAt(url, {})).toBe(200);
    for (const headers of [
      { 'x-forwarded-for': '127.0.0.1' },
      { via: '1.1 proxy' },
      { host: 'desk.example' },
    ])
      expect(await statusAt(url, headers)).toBe(403);

    for (const sign of [{ PUBLIC_URL: 'https://desk.example' }, { TRUSTED_PROXIES: '127.0.0.1' }])
      expect(await statusAt((await start(['support'], { METRICS_TOKEN: '', ...sign })).url, {})).toBe(403);
  });
});

describe('traces', () => {
  async function startCollector() {
    const collector = await startReceiver((response) => response.end('{}'));
    const spans = () =>
      collector
        .events()
        .flatMap(({ resourceSpans }) => resourceSpans)
        .flatMap(({ resource, scopeSpans }) => {
          const service = resource.attributes.find(({ key }) => key === 'service.name').value.stringValue;
          return scopeSpans.flatMap((scope) => scope.spans).map((span) => ({ ...span, service }));
        });
    return { collector, spans, environment: { OTEL_EXPORTER_OTLP_ENDPOINT: new URL(collector.url).origin } };
  }

  it('follow a request from the gateway through a subgraph to its job, and hold no content', async () => {
    const { collector, spans, environment } = await startCollector();
    const help = await createHelpdesk(desk);
    const traced = (name) => ({
      ...environment,
      OTEL_SERVICE_NAME: name,
      OTEL_EXPORTER_OTLP_HEADERS: 'x-key=a%20b',
    });
    const receiver = await startReceiver();
    desk.services.settings.allowedPrivateAddresses = ['127.0.0.1'];
    await help.owner.create(
      'WebhookEndpoint',
      { url: receiver.url, eventTypes: ['ticket.created'] },
      'secret',
    );
    await desk.runJobs();
    // The desk's own worker would take the job.
    await desk.server.stop();
    onTestFinished(() => desk.start());

    const back = await start(['support', 'worker'], {
      ...traced('back'),
      ALLOWED_PRIVATE_ADDRESSES: '127.0.0.1',
    });
    const local = SUBGRAPHS.filter((name) => name !== 'support');
    const front = await start(['gateway', ...local], { ...traced('front'), SUBGRAPH_SUPPORT_URLS: back.url });
    const agent = front.as({
      ...help.agent,
      headers: { traceparent: `00-${'1'.repeat(32)}-${'1'.repeat(16)}-00` },
    });
    await help.openTicket({ subject: 'Confidential' }, 'id', agent);
    await expect.poll(() => receiver.requests.length).toBe(1);
    await front.as(help.agent).connect().request('{ customers { nodes { id } } }');
    await Promise.all([front.stop(), back.stop()]);

    const lineOf = (span) => {
      const parent = spans().find(
        (each) => each.spanId === span.parentSpanId && each.traceId === span.traceId,
      );
      return `${parent ? `${lineOf(parent)} > ` : ''}${span.service}: ${span.name}`;
    };
    expect(spans().map(lineOf)).toEqual(
      expect.arrayContaining([
        'front: socket operation > front: subgraph directory',
        expect.stringMatching(
          /^front: POST \/graphql > front: subgraph support > back: POST \/subgraphs\/support > back: job .*webhook/i,
        ),
      ]),
    );
    expect(collector.requests[0]).toMatchObject({ path: '/v1/traces', headers: { 'x-key': 'a b' } });
    expect(JSON.stringify(collector.requests)).not.toMatch(/Confidential|1{32}/);
  });

  it('are off without an endpoint, and a collector that is away harms nothing', async () => {
    expect(desk.services.tracing).toBeUndefined();
    const away = await start(['support'], {
      OTEL_EXPORTER_OTLP_ENDPOINT: `http://127.0.0.1:${await freePort()}`,
    });
    expect((await away.as().post('/subgraphs/support')).status).toBe(401);
    expect(await away.stop()).toBe(true);
  });
});

describe('a setting', () => {
  it.each([
    ['REDIS_URL', 'localhost:6379', 'must look like redis://'],
    ['METRICS_TOKEN', 'short', 'must have at least 16 characters'],
    ['STOP_TIMEOUT_SECONDS', '0', 'must be a whole number of seconds from 1 to 3600'],
    ['OTEL_EXPORTER_OTLP_HEADERS', 'no value', 'must list name=value pairs'],
    ['OTEL_TRACES_SAMPLER_ARG', '2', 'must be a number from 0 to 1'],
  ])('%s is refused by name when it is %s', (name, value, reason) => {
    expect(() => loadSettings({ ...desk.environment, [name]: value })).toThrow(`${name} ${reason}`);
  });

  it('REDIS_URL is refused, without its password, when nothing answers there', async () => {
    const port = await freePort();
    await expect(start(['support'], { REDIS_URL: `redis://:hidden@127.0.0.1:${port}` })).rejects.toThrow(
      `Cannot use Redis at REDIS_URL (127.0.0.1:${port}): connect ECONNREFUSED 127.0.0.1:${port}.`,
    );
  });
});
