import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';
import { afterAll, beforeAll, beforeEach } from 'vitest';

/**
 * An OpenAI-compatible endpoint that streams. Each entry of `script` answers one request: a status, or a list
 * of steps. A step is a piece of text, a promise to wait for, or `{ raw }`. Call it before `useDesk`.
 */
export function useStreamingModel() {
  const fake = { requests: [], script: [] };
  const server = createServer(async (incoming, response) => {
    fake.requests.push(await json(incoming));
    const steps = fake.script.shift() ?? 500;
    if (typeof steps === 'number') return response.writeHead(steps).end('{"error":{"message":"No."}}');

    response.writeHead(200, { 'content-type': 'text/event-stream' }).write(': waiting\n\n');
    const send = (chunk) => response.write(`data: ${JSON.stringify(chunk)}\n\n`);
    for (const step of steps) {
      if (typeof step === 'string') send({ choices: [{ delta: { content: step }, finish_reason: null }] });
      else if ('raw' in step) return response.end(step.raw);
      else await step;
    }
    send({ choices: [{ delta: {}, finish_reason: 'stop' }] });
    send({ choices: [], usage: { prompt_tokens: 400, completion_tokens: 50 } });
    response.end('data: [DONE]\n\n');
  });

  beforeAll(() => new Promise((resolve) => server.listen(0, '127.0.0.1', resolve)));
  beforeEach(() => void Object.assign(fake, { requests: [], script: [] }));
  afterAll(() => {
    server.closeAllConnections();
    return new Promise((resolve) => server.close(resolve));
  });
  fake.settings = () => ({ LLM_URL: `http://127.0.0.1:${server.address()?.port}/v1`, LLM_MODEL: 'scripted' });
  return fake;
}
