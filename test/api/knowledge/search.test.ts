import { describe, expect, it, onTestFinished } from 'vitest';
import { Desk, useDesk } from '../../harness/desk.ts';
import { helpCentreOf, SEARCH } from '../../harness/knowledge.ts';

const desk = useDesk();

const helpCentre = (...articles) => helpCentreOf(desk, ...articles);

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

  it('corrects a slip in a word that no article has', async () => {
    const { titles } = await helpCentre(['Password', 'Reset it'], ['Email', 'Form'], ['Farm', 'Error 1234']);

    for (const query of ['passowrd', 'pasword?', 'paswords', 'bassworf'])
      expect(await titles(query)).toEqual(['Password']);
    expect(await titles('emial')).toEqual(['Email']);
    expect(await titles('form?')).toEqual(['Email']);
    expect(await titles('1235')).toEqual([]);
    expect(await titles('passowrd', { similarityThreshold: 1 })).toEqual([]);
  });

  it('follows synonyms, of words and of phrases, and prefers the word that was typed', async () => {
    const { owner, titles } = await helpCentre(
      ['A', 'Close an opportunity'],
      ['B', 'Close a deal'],
      ['C', 'Add a purchase order'],
      ['D', 'Add a PO'],
      ['E', 'Order a chair'],
    );
    const { id } = await owner.create('SearchSynonym', { terms: ['Deal', 'opportunity'] });
    await owner.create('SearchSynonym', { terms: ['PO', 'purchase order'] });

    expect(await titles('deals')).toEqual(['B', 'A']);
    expect(await titles('PO?')).toEqual(['D', 'C']);
    expect(await titles('purchase orders')).toEqual(['C', 'D', 'E']);
    await owner.run('mutation ($id: ID!) { deleteSearchSynonym(id: $id) }', { id });
    expect(await titles('deals')).toEqual(['B']);
    expect(await owner.failToCreate('SearchSynonym', { terms: ['deal', 'DEAL'] })).toMatchObject({
      paths: ['terms'],
    });
  });

  it('prefers words that stand together, and finds keywords', async () => {
    const { owner, ids, titles } = await helpCentre(
      ['A', 'paper cable toner jam'],
      ['B', 'cable toner paper jam'],
    );
    await owner.update('Article', ids[0], { keywords: ['laserjet'] });

    expect(await titles('paper jam')).toEqual(['B', 'A']);
    expect(await titles('laserjet')).toEqual(['A']);
  });

  it('marks what matched in the title and in a snippet', async () => {
    const { anonymous } = await helpCentre(['Échéances <b>', 'Une échéance & un délai', 'fr']);
    const query = '{ searchArticles(query: "echeance") { similarity title { html } snippet { html text } } }';

    expect((await anonymous.run(query)).searchArticles).toEqual([
      {
        similarity: 1,
        title: { html: '<mark>Échéances</mark> &lt;b&gt;' },
        snippet: { html: 'Une <mark>échéance</mark> &amp; un délai', text: 'Une échéance & un délai' },
      },
    ]);
  });

  it('follows at once a change that another process made, and limits searches', async () => {
    const { owner, ids, slug } = await helpCentre(['Guide', 'scanner']);
    const other = await new Desk().start({ DATABASE_URL: desk.environment.DATABASE_URL, RATE_LIMITS: 'on' });
    onTestFinished(() => other.stop());
    const visitor = other.client({ headers: { 'x-organization': slug } });
    const count = async (query) => (await visitor.run(SEARCH, { query })).searchArticles.length;

    expect(await count('scanner')).toBe(1);
    await owner.update('Article', ids[0], { content: { text: 'printer' } });
    expect([await count('scanner'), await count('printer')]).toEqual([0, 1]);
    await Promise.all(Array.from({ length: 97 }, () => count('')));
    expect(await visitor.fail(SEARCH, { query: 'printer' })).toMatchObject({ limit: 'searches a minute' });
  });

  it('follows a change at once', async () => {
    const { owner, ids, titles } = await helpCentre(['Guide', 'scanner']);

    await owner.update('Article', ids[0], { content: { text: 'printer' } });
    expect([await titles('scanner'), await titles('printer')]).toEqual([[], ['Guide']]);
    await owner.update('Article', ids[0], { status: 'ARCHIVED' });
    expect(await titles('printer')).toEqual([]);
  });

  it('lets no draft or staff-only article show to a visitor, in hits, scores or corrections', async () => {
    const { owner, hits } = await helpCentre(['Guide', 'printer'], ['Other', 'scanner']);
    const before = await hits('printer');
    await owner.create('Article', { title: 'Printer recall', content: { text: 'printer printers' } });

    await owner.create('Article', {
      title: 'Prinder',
      content: { text: 'printer' },
      status: 'PUBLISHED',
      visibility: 'STAFF',
    });

    expect(await hits('printer')).toEqual(before);
    expect(await hits('prinder')).toMatchObject([{ article: { title: 'Guide' } }]);
    const found = (await owner.run(SEARCH, { query: 'printer' })).searchArticles;
    expect(found.map(({ article }) => article.title)).toEqual(['Guide', 'Prinder']);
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
