import { Pool } from 'undici';

const CONNECTIONS = 16;

/** Posts operations over kept connections, and gives the answer's text. Any error stops the benchmark. */
export function clientOf(stops, address, apiKey) {
  const pool = new Pool(address, { connections: CONNECTIONS });
  stops.push(() => pool.close());
  const headers = { authorization: `Bearer ${apiKey}`, 'content-type': 'application/json' };

  return async (query, variables) => {
    const body = JSON.stringify({ query, variables });
    const response = await pool.request({ method: 'POST', path: '/graphql', headers, body });
    const text = await response.body.text();
    if (!text.startsWith('{"data":') || text.includes('"errors":')) throw new Error(text.slice(0, 1000));
    return text;
  };
}

/** How often `work` finishes in a second, with every connection kept busy. */
export async function throughput(seconds, work) {
  const start = performance.now();
  let done = 0;
  const keepBusy = async () => {
    for (; performance.now() - start < seconds * 1000; done++) await work();
  };
  await Promise.all(Array.from({ length: CONNECTIONS }, keepBusy));
  return done / ((performance.now() - start) / 1000);
}
