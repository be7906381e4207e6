import { failedWith, UNREACHABLE } from '../api.ts';
import type { Results } from '../contract.ts';
import { fill, h, type Child } from '../dom.ts';
import { icon } from '../icons.ts';
import type { MakeView } from '../panel.ts';
import { answerView } from './answer.ts';
import { homeContent } from './home.ts';
import { contactButton } from './offer.ts';
import { loading, problem, rowContent, textButton } from './parts.ts';
import { MAX_QUERY_CHARACTERS, offlineResults, resultList } from './results.ts';

const DEBOUNCE_MS = 300;
/** A search counts once the visitor has stayed with it this long, or has acted on it. */
const SETTLED_MS = 2000;

/** The search box, over the home view or the results. */
export const startView =
  (initialQuery = ''): MakeView =>
  (stage) => {
    const { help, panel, signal } = stage;
    const { words } = help;
    const home = homeContent(stage);
    const [title, asking, results] = [h('span'), h('div'), h('div')];
    const found = h('div', {}, asking, results);
    const footer = h(
      'div',
      { class: 'footer' },
      h('span', {}, words.stillNeedHelp),
      contactButton(stage, 'contact'),
    );
    const input = h('input', {
      type: 'search',
      'aria-label': words.search,
      maxlength: MAX_QUERY_CHARACTERS,
      autocomplete: 'off',
      enterkeyhint: 'search',
      dir: 'auto',
      input: () => onTyped(DEBOUNCE_MS),
    });
    const query = () => input.value.trim();

    let request = new AbortController();
    let timer: ReturnType<typeof setTimeout> | undefined;
    let uncounted: { query: string; resultCount: number } | undefined;
    let wasOffline = help.isOffline;

    function count(): void {
      if (!uncounted) return;
      help.trail.searched(uncounted.query);
      help.record('SEARCHED', uncounted);
      help.host.emit('search', uncounted);
      uncounted = undefined;
    }

    async function search(q: string, { signal: current }: AbortController): Promise<void> {
      const show = (content: Child) => panel.keepingFocus(() => fill(results, content));
      try {
        const answer = await help.api.get<Results>('search', { q }, current);
        if (current.aborted) return;
        show(resultList({ ...stage, signal: current }, q, answer));
        panel.announce(answer.hits.length > 0 ? words.articleCount(answer.hits.length) : words.nothingFor(q));
        uncounted = { query: q, resultCount: answer.hits.length };
        timer = setTimeout(count, SETTLED_MS);
      } catch (error) {
        if (current.aborted) return;
        show(
          failedWith(error, UNREACHABLE) ? offlineResults(stage, q) : problem(help, error, () => onTyped(0)),
        );
      }
    }

    function cancel(): void {
      clearTimeout(timer);
      request.abort();
      request = new AbortController();
    }

    function onTyped(delay: number): void {
      cancel();
      const q = query();
      if (q) {
        uncounted = undefined;
        if (!results.hasChildNodes()) fill(results, loading(help));
        timer = setTimeout(() => void search(q, request), delay);
      } else {
        count();
        fill(results);
      }
      render();
      panel.scroller.scrollTop = 0;
    }

    const canAsk = () => help.home?.isAnswering && !help.isOffline;
    const submit = () => (canAsk() && query() ? panel.push(answerView(query())) : onTyped(0));
    const asked = h('span');
    const askRow = textButton(
      [rowContent(icon('spark'), words.ask, asked), h('kbd', { 'aria-hidden': 'true' }, '↵')],
      submit,
      'row ask',
    );
    asking.append(askRow);

    function render(): void {
      title.textContent = help.home?.title ?? words.welcome;
      input.placeholder = canAsk() ? words.searchOrAsk : words.search;
      asked.textContent = query();
      asking.hidden = !canAsk();
      found.hidden = !query();
      home.element.hidden = !found.hidden;
      footer.hidden = !help.canEscalate || !found.hidden;
      panel.keepingFocus(home.render);

      const isBack = wasOffline && !help.isOffline;
      wasOffline = help.isOffline;
      if (isBack && query()) onTyped(0);
    }

    signal.addEventListener('abort', cancel);
    help.watch(signal, render);
    input.value = initialQuery.slice(0, MAX_QUERY_CHARACTERS);
    if (initialQuery) onTyped(0);

    const onSubmit = (event: Event) => {
      event.preventDefault();
      submit();
    };
    return {
      title,
      toolbar: h('form', { class: 'search', role: 'search', submit: onSubmit }, icon('search'), input),
      content: h('div', {}, home.element, found),
      footer,
      focus: input,
      onEnter: render,
      onLeave: count,
    };
  };
