import { deepStrictEqual, equal } from 'node:assert/strict';
import { clientOf, throughput } from './load.ts';
import { INBOX, inboxVariables } from './operations.ts';
import { environmentFor, launch, launchContender, MAIN } from './server.ts';
import { dice, rounded } from './statistics.ts';

export const title = 'answers a second, beside a stock Apollo gateway and one SQL statement';

const SUBGRAPHS = 'directory,knowledge,support,scheduling,billing';
const ROUND_SECONDS = 2;

async function checkEqualAnswers([first, ...others]) {
  const roll = dice(1);
  for (let round = 0; round < 30; round++) {
    const variables = inboxVariables(roll);
    const expected = JSON.parse(await first(INBOX, variables));
    equal(expected.data.tickets.nodes.length, 25);
    for (const other of others) deepStrictEqual(JSON.parse(await other(INBOX, variables)), expected);
  }
}

export default async function measure({ isQuick, stops, dataSet, serve }) {
  const data = await dataSet();
  const env = environmentFor(data.connection, { DATA_DIR: data.dataDir });
  const ours = await serve(data);
  const subgraphs = await launch(stops, [MAIN, 'start', '--only', SUBGRAPHS], env);
  const servers = {
    ours,
    stockGateway: await launchContender(stops, 'stock-gateway', { ...env, SUBGRAPHS_AT: subgraphs.address }),
    bareSql: await launchContender(stops, 'bare-sql', env),
  };
  const contenders = Object.entries(servers).map(([name, { address }]) => ({
    name,
    ask: clientOf(stops, address, data.apiKey),
    roll: dice(2),
    perSecond: 0,
  }));
  await checkEqualAnswers(contenders.map(({ ask }) => ask));

  // Rounds up to 0 only warm the compilers and caches.
  const rounds = isQuick ? 6 : 15;
  for (let round = -2; round <= rounds; round++) {
    for (const contender of contenders) {
      const { ask, roll } = contender;
      const perSecond = await throughput(ROUND_SECONDS, () => ask(INBOX, inboxVariables(roll)));
      if (round > 0) contender.perSecond += perSecond / rounds;
    }
  }

  const [own, stock, bare] = contenders.map(({ perSecond }) => perSecond);
  return {
    ...Object.fromEntries(
      contenders.map(({ name, perSecond }) => [`${name}PerSecond`, Math.round(perSecond)]),
    ),
    vsStockGateway: rounded(own / stock),
    vsBareSql: rounded(own / bare, 3),
  };
}
