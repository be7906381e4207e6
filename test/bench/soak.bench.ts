import { randomUUID } from 'node:crypto';
import { gather } from './audience.ts';
import { idOf } from './data-set.ts';
import { clientOf, throughput } from './load.ts';
import { COUNTS, INBOX, inboxVariables, RENAME, TICKET_PAGE } from './operations.ts';
import { dice, rounded, summarize } from './statistics.ts';

export const title = 'resident megabytes under reads and changes, while 1,000 sockets come and go';

export default async function measure({ isQuick, stops, dataSet, serve }) {
  const data = await dataSet();
  const server = await serve(data);
  const ask = clientOf(stops, server.address, data.apiKey);
  const watched = idOf('ticket', 1);
  const audience = await gather(stops, server, data.apiKey, watched);
  const roll = dice(5);
  const reads = [
    () => ask(INBOX, inboxVariables(roll)),
    () => ask(TICKET_PAGE, { id: idOf('ticket', roll(data.sizes.tickets)) }),
    () => ask(COUNTS),
  ];

  const minutes = [];
  while (minutes.length < (isQuick ? 3 : 10)) {
    const samples = [];
    for (const end = Date.now() + 60_000; Date.now() < end; samples.push(server.megabytes())) {
      const subject = randomUUID();
      await Promise.all([audience.hear(subject), ask(RENAME, { id: watched, subject })]);
      await audience.replace(10);
      await throughput(0.5, () => reads[roll(reads.length) - 1]());
    }
    minutes.push(summarize(samples));
  }
  return {
    megabytesByMinute: minutes.map(({ p50 }) => p50).join(' '),
    peakMegabytes: Math.max(...minutes.map(({ max }) => max)),
    lastVsSecondMinute: rounded(minutes.at(-1).p50 / minutes[1].p50),
  };
}
