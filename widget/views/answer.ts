import type { Answer, Citation, Results } from '../contract.ts';
import { fill, h, type Child } from '../dom.ts';
import { icon } from '../icons.ts';
import type { MakeView, Stage } from '../panel.ts';
import { articleLink } from './links.ts';
import { offer } from './offer.ts';
import { loading, problem, rowContent, section } from './parts.ts';
import { rating, type Rating } from './rating.ts';
import { MAX_QUERY_CHARACTERS, resultList } from './results.ts';

/** Below this, an answer is shown, and so is the way to a person. */
const WEAK_CONFIDENCE = 0.5;
const FALLBACK_HITS = 5;

const linkTo = (stage: Stage, citation: Citation, kind: string, content: Child) =>
  articleLink(stage, { ...citation, anchor: citation.heading }, 'answer', kind, content);

function sourceRow(stage: Stage, citation: Citation): HTMLElement {
  const { number, title, heading, version } = citation;
  const note = [heading, stage.help.words.version(version)].filter(Boolean).join(' · ');
  return linkTo(stage, citation, 'row', rowContent(h('span', { class: 'cite' }, `${number}`), title, note));
}

function written(stage: Stage, { text, citations }: Answer): Child {
  const { words } = stage.help;
  const pieces = text.split(/ ?\[(\d+)\]/).map((piece, index) => {
    if (index % 2 === 0) return piece;
    const citation = citations.find(({ number }) => number === Number(piece));
    if (!citation) return ` [${piece}]`;
    const link = linkTo(stage, citation, 'cite', piece);
    link.title = link.ariaLabel = `${piece}: ${citation.title}`;
    return link;
  });
  return [
    h('p', { class: 'label' }, icon('spark'), words.written),
    h('p', { class: 'said', dir: 'auto' }, pieces),
    section(
      words.sources,
      citations.map((citation) => sourceRow(stage, citation)),
    ),
  ];
}

const quoted = (stage: Stage, { citations }: Answer): Child => [
  h('p', { class: 'label' }, icon('article'), stage.help.words.quoted),
  citations.map((citation) =>
    h(
      'div',
      { class: 'quotation' },
      h('blockquote', { class: 'said', lang: citation.locale, dir: 'auto' }, citation.passage),
      sourceRow(stage, citation),
    ),
  ),
];

export const answerView =
  (asked: string): MakeView =>
  (stage) => {
    const { help, panel, signal } = stage;
    const { words, api, host } = help;
    const question = asked.trim().slice(0, MAX_QUERY_CHARACTERS);
    const reply = h('div');
    let verdict: Rating | undefined;

    /** Where there is no answer, a search may still have something. */
    function searchResults(): HTMLElement {
      const element = h('div', { class: 'section' });
      api.get<Results>('search', { q: question }, signal).then(
        ({ hits, ...rest }) =>
          hits.length > 0 &&
          fill(
            element,
            h('h3', {}, words.mayHelp),
            resultList(stage, question, { ...rest, hits: hits.slice(0, FALLBACK_HITS) }),
          ),
        () => {},
      );
      return element;
    }

    function show(answer: Answer): void {
      const { id, kind, confidence, citations, ratingToken: token } = answer;
      const quotations = citations.map(({ passage, title }) => `“${passage}” (${title})`).join('\n');
      const text = { WRITTEN: answer.text, QUOTED: quotations, UNSURE: words.unsure }[kind];
      help.trail.answered(id, question, text);
      host.emit('answer', { question, kind, confidence, slugs: citations.map(({ slug }) => slug) });
      panel.announce(text);

      const person = offer(stage, 'weak_answer', words.offerAfterAnswer);
      if (kind === 'UNSURE')
        return void fill(reply, h('p', { class: 'said' }, text), person, searchResults());
      verdict = rating(stage, words.wasAnswerHelpful, async (isHelpful, comment) => {
        await api.report('answers/rating', { token, isHelpful, comment });
        host.emit('rate', { question, isHelpful });
      });
      const isWeak = confidence < WEAK_CONFIDENCE;
      fill(reply, (kind === 'WRITTEN' ? written : quoted)(stage, answer), isWeak && person, verdict.element);
      reply.classList.toggle('weak', isWeak);
    }

    async function receive(visitor: object): Promise<Answer> {
      const draft = h('p', { class: 'said writing', dir: 'auto', 'aria-busy': 'true' });
      let answer: Answer | undefined;
      for await (const line of api.stream<{ text?: string; answer?: Answer }>(
        'answers',
        { question, visitor },
        signal,
      )) {
        answer ??= line.answer;
        if (!line.text) continue;
        if (!draft.parentNode) fill(reply, h('p', { class: 'label' }, icon('spark'), words.written), draft);
        draft.append(line.text);
      }
      if (!answer) throw new Error('The answer was cut short.');
      return answer;
    }

    function ask(): void {
      panel.keepingFocus(() => fill(reply, loading(help)));
      help.asVisitor(receive).then(
        (answer) => signal.aborted || show(answer),
        (error) =>
          signal.aborted ||
          fill(
            reply,
            problem(help, error, ask),
            searchResults(),
            offer(stage, 'weak_answer', words.offerAfterAnswer),
          ),
      );
    }

    ask();
    return {
      title: words.answer,
      content: h('div', { class: 'page' }, h('p', { class: 'question', dir: 'auto' }, question), reply),
      onLeave: () => verdict?.settle(),
    };
  };
