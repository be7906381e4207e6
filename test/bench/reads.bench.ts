import { writer } from './articles.ts';
import { idOf, referenceOf, TEXT_SEED } from './data-set.ts';
import { clientOf } from './load.ts';
import { COUNTS, INBOX, inboxVariables, SEARCH, TICKET_PAGE } from './operations.ts';
import { dice, rounded, summarize, timed } from './statistics.ts';

export const title = 'milliseconds for one caller, and with --scale beside the usual size';

function readsOf({ tickets }) {
  const roll = dice(3);
  const text = writer(TEXT_SEED);
  return {
    inbox: () => [INBOX, inboxVariables(roll)],
    ticketPage: () => [TICKET_PAGE, { id: idOf('ticket', roll(tickets)) }],
    counts: () => [COUNTS],
    searchWord: () => [SEARCH, { q: text.term() }],
    searchTwoWords: () => [SEARCH, { q: `${text.term()} ${text.term()}` }],
    searchReference: () => [SEARCH, { q: referenceOf(roll(tickets)) }],
  };
}

export default async function measure({ isQuick, scale, stops, dataSet, serve }) {
  const sizes = [];
  for (const times of new Set([1, scale])) {
    const data = await dataSet(times);
    sizes.push({
      ask: clientOf(stops, (await serve(data)).address, data.apiKey),
      reads: readsOf(data.sizes),
    });
  }

  const figures = {};
  for (const name of Object.keys(sizes[0].reads)) {
    const rounds = (isQuick ? 100 : 400) * (name.startsWith('search') ? 0.5 : 2);
    const samples = sizes.map(() => []);
    for (let round = -rounds / 2; round < rounds; round++) {
      for (const [index, { ask, reads }] of sizes.entries()) {
        const ms = await timed(() => ask(...reads[name]()));
        if (round >= 0) samples[index].push(ms);
      }
    }
    const [usual, larger] = samples.map((taken) => summarize(taken, 1));
    figures[name] = { p50: usual.p50, p95: usual.p95 };
    if (larger)
      Object.assign(figures[name], {
        scaledP50: larger.p50,
        scaledP95: larger.p95,
        p95Ratio: rounded(larger.p95 / usual.p95),
      });
  }
  return figures;
}
