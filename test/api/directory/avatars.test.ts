import { expect, it } from 'vitest';
import { errorOf } from '../../harness/client.ts';
import { useDesk } from '../../harness/desk.ts';
import { createHelpdesk, upload } from '../../harness/support.ts';

const desk = useDesk();

const PNG = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==',
  'base64',
);
const GIF = Buffer.from('R0lGODlhAQABAAAAACH5BAEKAAEALAAAAAABAAEAAAICTAEAOw==', 'base64');
const REMOVE = 'mutation ($id: ID!) { removeUserAvatar(id: $id) { avatarUrl } }';

const send = (user, body) =>
  user.fetch('/api/me/avatar', { method: 'POST', headers: { 'content-type': 'image/png' }, body });
const setAvatar = async (user, body) => (await (await send(user, body)).json()).avatarUrl;

it("gives a message's author the picture that they set, typed by its content", async () => {
  const help = await createHelpdesk(desk);
  const avatarUrl = await setAvatar(help.agent, GIF);

  const message = await help.reply(await help.openTicket(), 'Hello', {}, 'author { avatarUrl }');
  const response = await (await help.addUser('VIEWER')).fetch(avatarUrl);

  expect(message.author.avatarUrl).toBe(avatarUrl);
  expect(response.headers.get('content-type')).toBe('image/gif');
  expect(response.headers.get('cache-control')).toBe('private, max-age=86400');
  expect(Buffer.from(await response.arrayBuffer())).toEqual(GIF);
});

it('keeps no file of a picture that is replaced or removed', async () => {
  const { owner, system } = await desk.createOrganization();
  const first = await setAvatar(owner, GIF);
  const second = await setAvatar(owner, PNG);

  expect((await owner.fetch(first)).status).toBe(404);
  expect((await owner.fetch(second)).status).toBe(200);
  expect(await system.db.file.count()).toBe(1);

  expect(await owner.run(REMOVE, { id: owner.id })).toEqual({ removeUserAvatar: { avatarUrl: null } });
  expect(await system.db.file.count()).toBe(0);
});

it.each([
  ['<svg xmlns="http://www.w3.org/2000/svg"/>', 'Give a PNG, JPEG, GIF or WebP picture.'],
  [PNG.subarray(0, 5), 'Give a PNG, JPEG, GIF or WebP picture.'],
  ['', 'The file is empty.'],
])('refuses what is no picture, and keeps the one before (%#)', async (body, message) => {
  const { owner } = await desk.createOrganization();
  const avatarUrl = await setAvatar(owner, PNG);

  expect(await errorOf(await send(owner, body))).toMatchObject({
    status: 400,
    fields: [{ path: 'body', message }],
  });
  expect(await owner.run('{ me { avatarUrl } }')).toEqual({ me: { avatarUrl } });
});

it("serves pictures to the organisation's staff only, and no other file", async () => {
  const help = await createHelpdesk(desk);
  const other = await desk.createOrganization();
  await upload(help.agent, 'private.png', PNG, { type: 'image/png' });
  const attached = await help.system.db.file.findFirst();
  const avatarUrl = await setAvatar(help.agent, PNG);

  expect((await help.anonymous.fetch(avatarUrl)).status).toBe(401);
  expect((await other.owner.fetch(avatarUrl)).status).toBe(404);
  expect((await help.agent.fetch(`/api/avatars/${attached.id}`)).status).toBe(404);
});

it("lets an admin remove a colleague's picture, but not an owner's", async () => {
  const { owner, addUser } = await desk.createOrganization();
  const [admin, agent, peer] = [await addUser('ADMIN'), await addUser('AGENT'), await addUser('AGENT')];
  for (const user of [owner, agent]) await setAvatar(user, PNG);

  expect(await peer.fail(REMOVE, { id: agent.id })).toMatchObject({ code: 'FORBIDDEN' });
  expect(await admin.fail(REMOVE, { id: owner.id })).toMatchObject({ code: 'FORBIDDEN' });
  expect(await admin.run(REMOVE, { id: agent.id })).toEqual({ removeUserAvatar: { avatarUrl: null } });
});
