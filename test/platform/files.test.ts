import { buffer } from 'node:stream/consumers';
import { describe, expect, it } from 'vitest';
import { sendFile, storeFile } from '../../platform/files/files.ts';
import { useDesk } from '../harness/desk.ts';

const desk = useDesk();
const bytes = Buffer.from([0, 255, 10, 13]);

const store = ({ system }, upload) =>
  system.transaction((tx) => storeFile(tx, { filename: 'a', contentType: 'image/png', bytes, ...upload }));

async function download({ system }, { id }) {
  const headers = {};
  const content = await sendFile(system, { headers: (given) => Object.assign(headers, given) }, id);
  return { headers, content: await buffer(content) };
}

describe('a stored file', () => {
  it('comes back byte for byte, to its own organisation only', async () => {
    const [ours, theirs] = [await desk.createOrganization(), await desk.createOrganization()];
    const [file] = await Promise.all([store(ours), store(ours)]);

    expect(await download(ours, file)).toMatchObject({
      content: bytes,
      headers: { 'content-type': 'image/png' },
    });
    await expect(download(theirs, file)).rejects.toThrow('has no row');
  });

  it('is a download that no browser runs, whatever its name and type', async () => {
    const organization = await desk.createOrganization();
    const file = await store(organization, { filename: `../é'"\r\n\0\ud800.html`, contentType: 'text/html' });

    expect((await download(organization, file)).headers).toMatchObject({
      'content-type': 'application/octet-stream',
      'content-disposition': "attachment; filename*=UTF-8''..%2F%C3%A9%27%22%0D%0A%EF%BF%BD.html",
    });
  });
});
