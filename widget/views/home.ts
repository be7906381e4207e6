import type { Listed, Tree } from '../contract.ts';
import { unreadIn, type Conversation } from '../conversations.ts';
import { fill, h, type Child } from '../dom.ts';
import { icon } from '../icons.ts';
import type { Stage } from '../panel.ts';
import { articleRows } from './links.ts';
import { loading, outsideLink, problem, rowContent, section, textButton } from './parts.ts';
import { ticketView } from './ticket.ts';
import { treeSection } from './tree.ts';

const SHOWN = 3;

function conversationRow({ help: { words }, panel }: Stage, conversation: Conversation): HTMLElement {
  const { token, subject, number, isClosed } = conversation;
  const unread = unreadIn(conversation);
  const state = unread > 0 ? words.newReplies(unread) : isClosed ? words.closed : words.open;
  const content = [
    rowContent(icon('chat'), subject, `#${number} · ${state}`),
    unread > 0 && h('span', { class: 'dot' }),
  ];
  return textButton(content, () => panel.push(ticketView(token)), 'row');
}

/** Suggested, recent and popular articles. None is listed twice. */
function shortcuts(stage: Stage): Child {
  const { words, home, recent, slugs, tree, isOffline } = stage.help;
  if (isOffline) return section(words.recent, articleRows(stage, recent.all, 'recent'));

  const listed = new Set<string>();
  const fresh = (articles: Listed[] = [], most = SHOWN) => {
    const chosen = articles.filter(({ slug }) => !listed.has(slug)).slice(0, most);
    for (const { slug } of chosen) listed.add(slug);
    return chosen;
  };
  const stillThere = recent.all.filter(({ slug }) => !tree || slugs.has(slug));
  return [
    section(words.suggested, articleRows(stage, fresh(home?.suggested, Infinity), 'suggestion')),
    section(words.recent, articleRows(stage, fresh(stillThere), 'recent')),
    section(words.popular, articleRows(stage, fresh(home?.popular), 'popular')),
  ];
}

/** What shows while the search box is empty. */
export function homeContent(stage: Stage): { element: HTMLElement; render: () => void } {
  const { help } = stage;
  const [top, browse, bottom] = [h('div'), h('div'), h('div', { class: 'links' })];
  let shownTree: Tree | undefined;
  let shownState = '';

  function render(): void {
    const { words, home, tree, isOffline, conversations } = help;
    // Drawing again for nothing would take a row from under the pointer.
    const state = JSON.stringify([home, isOffline, conversations.all, help.recent.all.map(({ id }) => id)]);
    if (state !== shownState) {
      shownState = state;
      const rows = conversations.all.map((each) => conversationRow(stage, each));
      const links = home ? [...home.links, { label: words.helpCentre, url: home.helpCentreUrl }] : [];
      fill(top, section(words.conversations, rows), shortcuts(stage));
      fill(
        bottom,
        links.map(({ label, url }) => outsideLink(label, url, 'chip')),
      );
    }

    browse.hidden = isOffline;
    if (!tree)
      fill(browse, help.problem ? problem(help, help.problem, () => void help.load()) : loading(help));
    else if (tree !== shownTree) fill(browse, treeSection(stage, (shownTree = tree)));
  }

  return { element: h('div', {}, top, browse, bottom), render };
}
