import { expect, it, onTestFinished } from 'vitest';
import { withConnection } from '../../../platform/database/held-connection.ts';
import { applyMigrations, readMigrations } from '../../../platform/database/migrate.ts';
import { systemCaller } from '../../../platform/access/caller.ts';
import { createContext } from '../../../platform/context.ts';
import { createApiKey } from '../../../subgraphs/directory/api-keys/api-key.ts';
import { createDatabase } from '../../harness/database.ts';
import { Desk } from '../../harness/desk.ts';

const [ORGANIZATION, AUTHOR, ENGLISH, FRENCH, DRAFT] = [1, 2, 3, 4, 5].map(
  (number) => `01900000-0000-7000-8000-00000000000${number}`,
);

async function addOldRows(client) {
  await client.query(`insert into directory.organizations (id, slug, name) values ($1, 'old', 'Old')`, [
    ORGANIZATION,
  ]);
  await client.query(
    `insert into directory.users (id, organization_id, name, email, role) values ($1, $2, 'Test Author', 'author@staff.example', 'OWNER')`,
    [AUTHOR, ORGANIZATION],
  );
  for (const [id, title, slug, locale, status, text] of [
    [ENGLISH, 'Printers', 'printers', 'en', 'PUBLISHED', 'Replace the toner.'],
    [FRENCH, 'Imprimantes', 'printers', 'fr', 'PUBLISHED', 'Changez la cartouche.'],
    [DRAFT, 'Toner prices', 'toner-prices', 'en', 'DRAFT', 'Not settled.'],
  ]) {
    const content = { type: 'doc', content: [{ type: 'paragraph', content: [{ type: 'text', text }] }] };
    await client.query(
      `insert into knowledge.articles (id, organization_id, author_id, title, slug, locale, status, content, word_count)
       values ($1, $2, $3, $4, $5, $6, $7, $8, 4)`,
      [id, ORGANIZATION, AUTHOR, title, slug, locale, status, content],
    );
  }
}

it('upgrades the articles of a database from before versions, which stay searchable and editable', async () => {
  const { connection, url } = await createDatabase('template0');
  await applyMigrations(connection, readMigrations().slice(0, 2));
  await withConnection(connection, addOldRows);

  const desk = await new Desk().start({ DATABASE_URL: url });
  onTestFinished(() => desk.stop());
  const { secret } = await createContext(
    desk.services,
    systemCaller(ORGANIZATION, AUTHOR),
    'test',
  ).transaction((tx) => createApiKey(tx, { name: 'Test key' }));

  expect(
    await desk.anonymous.run('{ searchArticles(query: "toner") { article { id translations { id } } } }'),
  ).toEqual({ searchArticles: [{ article: { id: ENGLISH, translations: [{ id: FRENCH }] } }] });

  const changes = { content: { text: 'Shake the toner.' }, expectedVersion: 1 };
  const selection = 'owner { id } versions { nodes { number author { id } content { text } } }';
  expect(await desk.client({ apiKey: secret }).update('Article', ENGLISH, changes, selection)).toEqual({
    owner: { id: AUTHOR },
    versions: {
      nodes: [
        { number: 2, author: { id: AUTHOR }, content: { text: 'Shake the toner.' } },
        { number: 1, author: { id: AUTHOR }, content: { text: 'Replace the toner.' } },
      ],
    },
  });
});
