import { withConnection } from '../../platform/database/held-connection.ts';

const VOCABULARY = 40_000;
const STOP_WORDS = 'the to and a your of you in is for can on or with it'.split(' ');
const SYLLABLES = [...'bcdfghklmnprstvz'].flatMap((first) => [...'aeiou'].map((vowel) => first + vowel));

/** Seeded text with the statistics of prose: word frequencies by Zipf's law, and four stop words in ten. */
export function writer(seed) {
  const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
  const pick = (items) => items[Math.floor(random() * items.length)];
  const spell = () => Array.from({ length: 2 + Math.floor(random() * 3) }, () => pick(SYLLABLES)).join('');
  const vocabulary = Array.from({ length: VOCABULARY }, () => spell() + pick(['n', 'r', 't', 'l', '']));
  const term = () => vocabulary[Math.floor(VOCABULARY ** random()) - 1];
  const words = (count) =>
    Array.from({ length: count }, () => (random() < 0.4 ? pick(STOP_WORDS) : term())).join(' ');
  return { term, words };
}

/** Publishes articles of about 400 words, numbered `from` to `to`, straight in the database. */
export function addArticles(connection, { words }, from, to) {
  const node = (type, text, attrs) => ({ type, attrs, content: [{ type: 'text', text }] });
  const section = () => [node('heading', words(4), { level: 2 }), node('paragraph', `${words(96)}.`)];
  return withConnection(connection, async (client) => {
    for (let start = from; start < to; start += 500) {
      const rows = Array.from({ length: Math.min(500, to - start) }, (_, offset) => ({
        slug: `article-${start + offset}`,
        title: words(7),
        content: { type: 'doc', content: [1, 2, 3, 4].flatMap(section) },
      }));
      await client.query(
        `insert into knowledge.articles
           (id, organization_id, translation_group_id, slug, title, content, locale, status, word_count, published_at)
         select gen_random_uuid(), o.id, gen_random_uuid(), r.slug, r.title, r.content, 'en', 'PUBLISHED', 407, now()
         from directory.organizations o, jsonb_to_recordset($1) r (slug text, title text, content jsonb)`,
        [JSON.stringify(rows)],
      );
    }
    await client.query('analyze knowledge.articles');
  });
}
