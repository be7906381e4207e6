import { environmentFor, launch, MAIN, createOrganization, scratchDirectory } from './server.ts';
import { rounded, summarize, timed } from './statistics.ts';

export const title =
  'seconds until it answers, the embedded PostgreSQL included, beside an empty Node server';

const EMPTY_SERVER = `require('node:http').createServer().listen(0, '127.0.0.1', function () {
  console.log('http://127.0.0.1:' + this.address().port + '/') })`;

export default async function measure({ isQuick, stops }) {
  const settings = {
    DATABASE_URL: '',
    DATA_DIR: scratchDirectory(stops),
    POSTGRES_BIN: process.env.POSTGRES_BIN,
  };
  const env = environmentFor({}, settings);
  await createOrganization(env);

  const [ours, bare] = [[], []];
  let server, megabytes;
  for (let round = 0; round < (isQuick ? 3 : 9); round++) {
    ours.push(
      await timed(async () => {
        server = await launch(stops, [MAIN, 'start'], env);
        if (!(await fetch(`${server.address}/health/ready`)).ok)
          throw new Error('It started, but is not ready.');
      }),
    );
    megabytes = server.megabytes();
    await server.stop();
    bare.push(await timed(async () => (server = await launch(stops, ['--eval', EMPTY_SERVER], {}))));
    await server.stop();
  }
  const seconds = (samples) => rounded(summarize(samples).p50 / 1000);
  return { warmSeconds: seconds(ours), emptyNodeSeconds: seconds(bare), megabytes };
}
