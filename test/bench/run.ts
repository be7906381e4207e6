// `npm run bench [-- name… flag…]`; see docs/performance.md. A benchmark is a `<name>.bench.ts` in this folder,
// whose default export takes the `bench` below and returns its figures, or the rows of a table.
import { readdirSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { Command, InvalidArgumentError, Argument } from 'commander';
import { openDataSet } from './data-set.ts';
import { scratchDirectory, serveDatabase, startServer } from './server.ts';

const known = readdirSync(new URL('.', import.meta.url)).flatMap(
  (file) => /^(.+)\.bench\.ts$/.exec(file)?.[1] ?? [],
);
const QUICK = ['inbox', 'reads', 'fan-out', 'writes', 'start'];

function wholeNumber(value) {
  if (!/^[1-9]\d*$/.test(value)) throw new InvalidArgumentError('It must be a whole number.');
  return Number(value);
}

const command = new Command('npm run bench --')
  .addArgument(new Argument('[names...]', `by default ${QUICK.join(', ')} and soak`).choices(known))
  .option('--quick', 'shorter rounds, and no soak')
  .option('--json', 'end with one line of JSON')
  .option('--scale <times>', 'this many times the usual data', wholeNumber, 1)
  .option('--keep <directory>', 'keep the data there, for the next run')
  .parse();
const { quick: isQuick = false, json, scale, keep } = command.opts();
const names = command.args.length > 0 ? command.args : [...QUICK, ...(isQuick ? [] : ['soak'])];

async function withStops(work) {
  const stops = [];
  try {
    return await work(stops);
  } finally {
    for (const stop of stops.reverse()) await stop();
  }
}

const machine = `${os.availableParallelism()} × ${os.cpus()[0]?.model}, Node ${process.version}`;
console.log(`${machine}, load ${os.loadavg()[0].toFixed(1)}`);
const results = { machine, scale };

await withStops(async (lastStops) => {
  const directory = keep ? path.resolve(keep) : scratchDirectory(lastStops);
  const dataSets = new Map();
  async function dataSet(times = scale) {
    if (!dataSets.has(times)) dataSets.set(times, await openDataSet(lastStops, directory, times));
    return dataSets.get(times);
  }

  for (const name of names) {
    const { default: measure, title } = await import(`./${name}.bench.ts`);
    console.log(`\n${name}: ${title}`);
    const figures = await withStops((stops) =>
      measure({
        ...{ isQuick, scale, stops, dataSet },
        serve: (data, settings) => serveDatabase(stops, data, { DATA_DIR: data.dataDir, ...settings }),
        startServer: (settings) => startServer(stops, settings),
      }),
    );
    console.table(figures);
    results[name.replace(/-(.)/g, (_, letter) => letter.toUpperCase())] = figures;
  }
});
if (json) console.log(JSON.stringify(results));
