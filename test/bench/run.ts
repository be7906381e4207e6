// `npm run bench [-- name…]`. A benchmark is a `<name>.bench.ts` in this folder, whose default export takes
// `{ startServer }` and returns the rows of a table.
import { readdirSync } from 'node:fs';
import os from 'node:os';
import { startServer } from './server.ts';

const known = readdirSync(new URL('.', import.meta.url)).flatMap(
  (file) => /^(.+)\.bench\.ts$/.exec(file)?.[1] ?? [],
);
const asked = process.argv.slice(2);
const unknown = asked.find((name) => !known.includes(name));
if (unknown) {
  console.error(`There is no benchmark called ${unknown}. Choose from: ${known.join(', ')}.`);
  process.exit(1);
}

console.log(
  `${os.availableParallelism()} × ${os.cpus()[0]?.model}, Node ${process.version}, load ${os.loadavg()[0].toFixed(1)}`,
);
for (const name of asked.length > 0 ? asked : known) {
  const { default: measure, title } = await import(`./${name}.bench.ts`);
  const stops = [];
  console.log(`\n${name}: ${title}`);
  try {
    console.table(await measure({ startServer: (environment) => startServer(stops, environment) }));
  } finally {
    for (const stop of stops.reverse()) await stop();
  }
}
