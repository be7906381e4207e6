import { randomUUID } from 'node:crypto';
import { request } from 'undici';
import { gather } from './audience.ts';
import { idOf } from './data-set.ts';
import { clientOf } from './load.ts';
import { RENAME } from './operations.ts';
import { launchContender } from './server.ts';
import { rounded, summarize, timed } from './statistics.ts';

export const title =
  'milliseconds from sending a change until 1,000 sockets have it, beside a bare broadcast';

export default async function measure({ isQuick, stops, dataSet, serve }) {
  const data = await dataSet();
  const [watched, unwatched] = [idOf('ticket', 1), idOf('ticket', 2)];
  const server = await serve(data);
  const bare = await launchContender(stops, 'bare-sockets', {});
  const ask = clientOf(stops, server.address, data.apiKey);
  const ours = await gather(stops, server, data.apiKey, watched);
  const theirs = await gather(stops, bare, data.apiKey, watched);

  const samples = { ours: [], bareBroadcast: [], oneExecution: [] };
  for (let round = -20; round < (isQuick ? 60 : 300); round++) {
    const subject = randomUUID();
    let payload;
    const times = {
      ours: await timed(async () => {
        [payload] = await Promise.all([ours.hear(subject), ask(RENAME, { id: watched, subject })]);
      }),
      bareBroadcast: await timed(async () => {
        const sent = request(bare.address, { method: 'POST', body: payload }).then(({ body }) => body.dump());
        await Promise.all([theirs.hear(subject), sent]);
      }),
      oneExecution: await timed(() => ask(RENAME, { id: unwatched, subject })),
    };
    if (round >= 0) for (const [name, ms] of Object.entries(times)) samples[name].push(ms);
  }

  const [own, broadcast, execution] = Object.values(samples).map((taken) => summarize(taken, 1));
  return {
    p50: own.p50,
    p95: own.p95,
    bareBroadcastP50: broadcast.p50,
    oneExecutionP50: execution.p50,
    timesBare: rounded(own.p50 / (broadcast.p50 + execution.p50)),
    megabytes: server.megabytes(),
  };
}
