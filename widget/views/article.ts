import { failedWith, UNREACHABLE } from '../api.ts';
import type { Article, Source } from '../contract.ts';
import { fill, h, type Child } from '../dom.ts';
import type { MakeView, Stage } from '../panel.ts';
import { anchorTo, articleBody, goToHeading } from './article-body.ts';
import { articleRows } from './links.ts';
import { offer } from './offer.ts';
import { list, loading, notice, outsideLink, problem, section } from './parts.ts';
import { rating, type Rating } from './rating.ts';

export interface Wanted {
  slug: string;
  locale?: string;
  title?: string;
  /** The id or the text of a heading. */
  anchor?: string | null;
}

function facts({ help }: Stage, { lastChange, updatedAt, url }: Article): Child {
  const date = help.format(lastChange?.changedAt ?? updatedAt, { dateStyle: 'medium' });
  return h(
    'p',
    { class: 'facts' },
    h('span', {}, help.words.updated(date), lastChange?.summary && [' – ', h('bdi', {}, lastChange.summary)]),
    outsideLink(help.words.fullView, url),
  );
}

function tableOfContents(stage: Stage, { contents, locale }: Article, body: HTMLElement): Child {
  const { words } = stage.help;
  const links = contents.map(({ id, text, level }) =>
    anchorTo(stage, body, h('a', { href: `#${id}`, lang: locale, class: level > 2 && 'inner' }, text)),
  );
  return (
    links.length > 1 &&
    h(
      'nav',
      { class: 'contents', 'aria-label': words.contents },
      h('h3', {}, words.contents),
      list(links, ''),
    )
  );
}

export const articleView =
  ({ slug, locale, title: knownTitle, anchor }: Wanted, source: Source): MakeView =>
  (stage) => {
    const { help, panel, signal } = stage;
    const { words, recent, trail } = help;
    const title = h('span', { dir: 'auto' }, knownTitle ?? words.loading);
    const content = h('article', { class: 'page' });
    const saved = recent.all.find((each) => each.slug === slug && (!locale || each.locale === locale));
    let verdict: Rating | undefined;
    let shownId: string | undefined;

    function rate({ id, slug }: Article): Rating {
      return rating(stage, words.wasArticleHelpful, async (isHelpful, comment) => {
        await help.asVisitor((visitor) =>
          help.api.report('feedback', { visitor, articleId: id, isHelpful, comment }),
        );
        help.host.emit('rate', { slug, isHelpful });
      });
    }

    function show(article: Article): void {
      // The server's copy may follow the saved one. It is the same view of the same article, unless the slug has moved.
      if (article.id !== shownId) {
        shownId = article.id;
        verdict = rate(article);
        trail.read(article);
        help.record('ARTICLE_VIEWED', { articleId: article.id, source });
        help.host.emit('article', { slug: article.slug, title: article.title, source });
      }
      recent.add(article);

      const body = articleBody(stage, article);
      title.textContent = article.title;
      title.lang = article.locale;
      panel.keepingFocus(() =>
        fill(
          content,
          trail.isStruggling && offer(stage, 'many_articles', words.offerAfterReading),
          facts(stage, article),
          article.excerpt && h('p', { class: 'lead', lang: article.locale, dir: 'auto' }, article.excerpt),
          tableOfContents(stage, article, body),
          body,
          verdict?.element,
          section(words.related, articleRows(stage, article.related, 'related')),
        ),
      );
      // A saved copy is drawn before the view is on the screen.
      if (anchor) queueMicrotask(() => goToHeading(stage, body, anchor));
    }

    async function load(): Promise<void> {
      try {
        const article = await help.api.get<Article>('article', { slug, ...(locale && { locale }) }, signal);
        if (!signal.aborted && JSON.stringify(article) !== JSON.stringify(saved)) show(article);
      } catch (error) {
        const isGone = failedWith(error, 'NOT_FOUND');
        if (signal.aborted || (saved && !isGone)) return;
        if (saved) recent.remove(saved.id);
        title.textContent = knownTitle ?? words.help;
        const others = failedWith(error, UNREACHABLE) ? articleRows(stage, recent.all, 'recent') : [];
        const message = isGone ? notice(words.articleGone) : problem(help, error, () => void load());
        panel.keepingFocus(() => fill(content, message, section(words.recent, others)));
      }
    }

    if (saved) show(saved);
    else fill(content, loading(help));
    void load();
    return { title, content, onLeave: () => verdict?.settle() };
  };
