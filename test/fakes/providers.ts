import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { afterAll, beforeAll, beforeEach } from 'vitest';

/**
 * A JSON server on loopback. Each function pushed on `script` answers one request in place of `answer`,
 * with `[status, body]`, or with `'hang up'`. Call it before `useDesk`.
 */
function useJsonServer(answer) {
  const fake = { url: '', requests: [], script: [] };
  const server = createServer(async (incoming, response) => {
    const { method, url, headers } = incoming;
    const request = { method, url, headers, body: await text(incoming) };
    fake.requests.push(request);
    const result = (await fake.script.shift()?.(request)) ?? answer(request);
    if (result === 'hang up') return response.destroy();
    response.writeHead(result[0], { 'content-type': 'application/json', connection: 'close' });
    response.end(JSON.stringify(result[1]));
  });

  let port = 0;
  fake.start = () => new Promise((resolve) => server.listen(port, '127.0.0.1', resolve));
  fake.stop = () => new Promise((resolve) => server.close(resolve));
  beforeAll(async () => {
    await fake.start();
    port = server.address().port;
    fake.url = `http://127.0.0.1:${port}`;
  });
  beforeEach(() => void Object.assign(fake, { requests: [], script: [] }));
  afterAll(fake.stop);
  return fake;
}

export const completion = (content) => [200, { choices: [{ message: { content }, finish_reason: 'stop' }] }];

/** An OpenAI-compatible endpoint that "translates" into capitals, and leaves tags and entities alone. Given `always`, it says only that. */
export function useLanguageModel(always) {
  const fake = useJsonServer(({ url, headers, body }) => {
    if (url !== '/v1/chat/completions') return [404, {}];
    if (headers.authorization !== 'Bearer model-key') return [401, {}];
    if (always) return completion(always);
    const passages = JSON.parse(JSON.parse(body).messages.at(-1).content);
    const shout = (passage) =>
      passage.replace(/<[^>]*>|&\w+;|(.)/gs, (all, own) => own?.toUpperCase() ?? all);
    return completion(`\`\`\`json\n${JSON.stringify(passages.map(shout))}\n\`\`\``);
  });
  fake.settings = () => ({ LLM_URL: `${fake.url}/v1/`, LLM_MODEL: 'capitals', LLM_API_KEY: 'model-key' });
  return fake;
}

/** An OpenAI-compatible endpoint whose vectors have a dimension for each topic. Other queries and titles are unrelated. */
export function useEmbeddings(topics) {
  const fake = useJsonServer(({ url, headers, body }) => {
    if (url !== '/v1/embeddings') return [404, {}];
    if (headers.authorization !== 'Bearer embeddings-key') return [401, {}];
    const data = JSON.parse(body).input.map((passage, index) => {
      const found = topics.map((words) => Number(words.some((word) => passage.includes(word))));
      const isQuery = /^[a-z]/.test(passage);
      const rest = found.includes(1) ? [0, 0] : [Number(isQuery), Number(!isQuery)];
      return { index, embedding: [...found, ...rest] };
    });
    return [200, { data: data.toReversed() }];
  });
  fake.settings = () => ({
    EMBEDDINGS_URL: `${fake.url}/v1`,
    EMBEDDINGS_MODEL: 'topics',
    EMBEDDINGS_API_KEY: 'embeddings-key',
  });
  return fake;
}

/** Twilio's Messages resource. It queues each message, and reports it delivered when asked. */
export function useSmsProvider() {
  const fake = useJsonServer(({ method, url, headers }) => {
    if (headers.authorization !== `Basic ${btoa('AC1:sms-token')}`)
      return [401, { code: 20003, message: 'No' }];
    const path = url.replace('/2010-04-01/Accounts/AC1/', '');
    if (method === 'POST' && path === 'Messages.json') return [201, { sid: 'SM1', status: 'queued' }];
    return path === 'Messages/SM1.json' ? [200, { sid: 'SM1', status: 'delivered' }] : [404, {}];
  });
  fake.settings = () => ({
    SMS_URL: fake.url,
    SMS_ACCOUNT_SID: 'AC1',
    SMS_AUTH_TOKEN: 'sms-token',
    SMS_FROM: 'Helpdesk',
  });
  fake.posted = () =>
    fake.requests
      .filter(({ method }) => method === 'POST')
      .map(({ body }) => Object.fromEntries(new URLSearchParams(body)));
  return fake;
}
