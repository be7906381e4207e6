import type { Folder, Tree } from '../contract.ts';
import { h, type Child } from '../dom.ts';
import { icon } from '../icons.ts';
import type { Stage } from '../panel.ts';
import { articleRows } from './links.ts';
import { list, rowContent, section } from './parts.ts';

/** More articles than this, that are in no folder, get one. */
const MAX_LOOSE_ARTICLES = 6;

/** What it holds is made when it first opens, because a tree may have thousands of articles. */
function folderCard(stage: Stage, folder: Folder): HTMLElement {
  const count = stage.help.words.articleCount(folder.articleCount);
  const summary = h(
    'summary',
    { class: 'row' },
    rowContent(icon('folder'), folder.name, count),
    icon('next'),
  );
  const card = h('details', {}, summary);
  card.addEventListener('toggle', () => card.append(list(itemsOf(stage, folder))), { once: true });
  return card;
}

const itemsOf = (stage: Stage, { folders, articles }: Tree): HTMLElement[] => [
  ...folders.map((folder) => folderCard(stage, folder)),
  ...articleRows(stage, articles, 'tree'),
];

export function treeSection(stage: Stage, { folders, articles }: Tree): Child {
  const { words } = stage.help;
  const name = folders.length > 0 ? words.otherArticles : words.allArticles;
  const tree =
    articles.length > MAX_LOOSE_ARTICLES
      ? {
          folders: [...folders, { name, articleCount: articles.length, articles, folders: [] }],
          articles: [],
        }
      : { folders, articles };
  const items = itemsOf(stage, tree);
  return section(words.browse, items, 'rows cards') || h('p', { class: 'empty' }, words.noArticles);
}
