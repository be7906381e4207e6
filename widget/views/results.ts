import type { Part, Results } from '../contract.ts';
import { h, type Child } from '../dom.ts';
import { icon } from '../icons.ts';
import type { Stage } from '../panel.ts';
import { articleLink, articleRows } from './links.ts';
import { offer } from './offer.ts';
import { list, notice, rowContent, section } from './parts.ts';

export const MAX_QUERY_CHARACTERS = 500;

const marked = (parts: Part[]): Child =>
  parts.map(({ text, isMatch }) => (isMatch ? h('mark', {}, text) : text));

export function resultList(stage: Stage, query: string, { hits, isInOtherLanguages }: Results): Child {
  const { words } = stage.help;
  if (hits.length === 0)
    return [
      h('div', { class: 'empty' }, h('strong', {}, words.nothingFor(query)), words.searchAdvice),
      offer(stage, 'empty_search', words.offerAfterSearch),
    ];

  const rows = hits.map((hit) => {
    const content = rowContent(
      icon('article'),
      marked(hit.highlightedTitle),
      marked(hit.snippet),
      hit.locale,
    );
    return articleLink(stage, hit, 'search', 'row hit', content);
  });
  return [isInOtherLanguages && notice(words.otherLanguages), list(rows)];
}

/** Without the server, what was read lately can still be searched. */
export function offlineResults(stage: Stage, query: string): Child {
  const { words, recent } = stage.help;
  const rows = articleRows(stage, recent.matching(query), 'recent');
  return section(words.recent, rows) || h('p', { class: 'empty' }, words.nothingFor(query));
}
