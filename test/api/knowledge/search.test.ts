import { describe, expect, it } from 'vitest';
import { useDesk } from '../../harness/desk.ts';

const desk = useDesk();

const SEARCH = `query ($query: String!, $limit: Int, $locale: String) {
  searchArticles(query: $query, limit: $limit, locale: $locale) { score article { title } }
}`;

/** An organisation that has published each `[title, text, locale]`. */
async function helpCentre(...articles) {
  const { owner, anonymous } = await desk.createOrganization();
  const ids = [];
  for (const [title, text, locale] of articles) {
    ids.push((await owner.create('Article', { title, content: { text }, locale, status: 'PUBLISHED' })).id);
  }
  const hits = async (query, options) => (await anonymous.run(SEARCH, { query, ...options })).searchArticles;
  const titles = async (query, options) => (await hits(query, options)).map(({ article }) => article.title);
  return { owner, anonymous, ids, hits, titles };
}

describe('article search', () => {
  it('answers a whole question from the sample data, though no article has all its words', async () => {
    const { anonymous, loadSampleData } = await desk.createOrganization();
    await loadSampleData();
    const query = 'Hello, my connection keeps dropping when I am working at home. What can I do?';

    expect((await anonymous.run(SEARCH, { query, limit: 1 })).searchArticles).toMatchObject([
      { article: { title: 'Connect to the office VPN' } },
    ]);
  });

  it('scores by BM25', async () => {
    const { hits } = await helpCentre(['Alpha', 'toner toner paper'], ['Beta', 'paper']);
    const frequency = 2 / (0.25 + (0.75 * 3) / 2);

    expect(await hits('toner')).toEqual([
      {
        article: { title: 'Alpha' },
        score: expect.closeTo((Math.LN2 * frequency * 2.2) / (frequency + 1.2), 9),
      },
    ]);
  });

  it('prefers a word in the title, and a rare word to a common one', async () => {
    const { titles } = await helpCentre(
      ['One', 'printer cable'],
      ['Printer', 'two cable'],
      ['Three', 'toner ink'],
    );

    expect(await titles('printer')).toEqual(['Printer', 'One']);
    expect((await titles('cable toner'))[0]).toBe('Three');
  });

  it('ignores accents in the text and in the query', async () => {
    const { titles } = await helpCentre(['Avec', 'Une échéance', 'fr'], ['Sans', 'Une echeance', 'fr']);

    for (const query of ['echeance ?', 'ÉCHÉANCE ?', 'échéances ?']) {
      expect(await titles(query)).toEqual(['Avec', 'Sans']);
    }
  });

  it('finds a word at every stage of typing it', async () => {
    const { titles } = await helpCentre(['Mail', 'The configuration'], ['Other', 'Nothing relevant']);

    for (let length = 2; length <= 'configuration'.length; length++) {
      expect(await titles('configuration'.slice(0, length))).toEqual(['Mail']);
    }
  });

  it('puts a whole word before one that only starts with it', async () => {
    const { titles } = await helpCentre(['Cartridge', 'Text'], ['Cart', 'Text']);

    expect(await titles('cart')).toEqual(['Cart', 'Cartridge']);
    expect(await titles('cart?')).toEqual(['Cart']);
  });

  it('uses a stop word only when there is nothing else', async () => {
    const { titles } = await helpCentre(['Contact IT', 'Call us'], ['Invoices', 'Pay it']);

    expect(await titles('IT')).toEqual(['Contact IT']);
    expect(await titles('pay it')).toEqual(['Invoices']);
  });

  it('stems each article in its own language, and can keep to one', async () => {
    const { titles } = await helpCentre(['English', 'VPN printing'], ['French', 'VPN journaux', 'fr-BE']);

    expect(await titles('printed')).toEqual(['English']);
    expect(await titles('journal')).toEqual(['French']);
    expect(await titles('vpn', { locale: 'fr' })).toEqual(['French']);
    expect(await titles('vpn', { locale: 'de' })).toEqual([]);
  });

  it('finds words in a script without spaces', async () => {
    const { titles } = await helpCentre(
      ['A', 'パスワードを変更する方法', 'ja'],
      ['B', '請求書の支払い', 'ja'],
    );

    expect(await titles('変更')).toEqual(['A']);
  });

  it('follows a change at once', async () => {
    const { owner, ids, titles } = await helpCentre(['Guide', 'scanner']);

    await owner.update('Article', ids[0], { content: { text: 'printer' } });
    expect([await titles('scanner'), await titles('printer')]).toEqual([[], ['Guide']]);
    await owner.update('Article', ids[0], { status: 'ARCHIVED' });
    expect(await titles('printer')).toEqual([]);
  });

  it('lets no draft show, in hits or in scores, unless staff ask for drafts', async () => {
    const { owner, hits } = await helpCentre(['Guide', 'printer'], ['Other', 'scanner']);
    const before = await hits('printer');
    await owner.create('Article', { title: 'Printer recall', content: { text: 'printer printers' } });

    expect(await hits('printer')).toEqual(before);
    expect((await owner.run(SEARCH, { query: 'printer' })).searchArticles).toEqual(before);
  });

  it('takes any text as text, and names its limits', async () => {
    const key = 'k3y'.repeat(600);
    const { anonymous, titles } = await helpCentre(['Guide', `printer ${key}`]);

    for (const query of ['', '%', "':* & !(", '\\_']) expect(await titles(query)).toEqual([]);
    expect(await titles(key)).toEqual(['Guide']);
    expect(await anonymous.fail(SEARCH, { query: 'x'.repeat(2001), limit: 51 })).toMatchObject({
      code: 'BAD_REQUEST',
      paths: ['query', 'limit'],
    });
  });
});
