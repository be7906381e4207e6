import { randomId } from './dom.ts';
import { Stored } from './stored.ts';
import type { Words } from './words/en.ts';

const KEPT = 5;
const VISIT_IDLE_MS = 30 * 60_000;
const STRUGGLE = { articles: 3, withinMs: 5 * 60_000 };

interface Steps {
  visitId: string;
  at: number;
  searches: string[];
  articles: { title: string; url: string; at: number }[];
  errors: string[];
  answer?: { id: string; question: string; text: string };
}

const newVisit = (): Steps => ({
  visitId: randomId(),
  at: Date.now(),
  searches: [],
  articles: [],
  errors: [],
});

const cut = (text: string, most: number) => {
  const characters = [...text];
  return characters.length > most ? `${characters.slice(0, most).join('')}…` : text;
};

/** What the visitor has tried in this visit, so that they need not tell it again. */
export class Trail {
  readonly #stored: Stored<Steps>;

  constructor(key: string) {
    this.#stored = new Stored('sessionStorage', key, newVisit());
  }

  #update(changes: (steps: Steps) => Partial<Steps> = () => ({})): Steps {
    const last = this.#stored.value;
    const steps = Date.now() - last.at < VISIT_IDLE_MS ? last : newVisit();
    return (this.#stored.value = { ...steps, ...changes(steps), at: Date.now() });
  }

  get steps(): Steps {
    return this.#update();
  }

  searched(query: string): void {
    // A search that this one merely continues was not finished.
    this.#update(({ searches }) => ({
      searches: [...searches.filter((other) => !query.startsWith(other)), cut(query, 150)].slice(-KEPT),
    }));
  }

  read({ title, url }: { title: string; url: string }): void {
    const article = { title: cut(title, 100), url, at: Date.now() };
    this.#update(({ articles }) => ({
      articles: [...articles.filter((other) => other.url !== url), article].slice(-KEPT),
    }));
  }

  answered(id: string, question: string, text: string): void {
    this.#update(() => ({ answer: { id, question: cut(question, 300), text: cut(text, 1000) } }));
  }

  failed(message: string): void {
    this.#update(({ errors }) => ({ errors: [...errors, cut(message, 200)].slice(-3) }));
  }

  /** Once support has been told, the next ticket starts afresh. The visit goes on. */
  clear(): void {
    this.#update(() => ({ searches: [], articles: [], errors: [], answer: undefined }));
  }

  get isStruggling(): boolean {
    const lately = this.steps.articles.filter(({ at }) => Date.now() - at <= STRUGGLE.withinMs);
    return lately.length >= STRUGGLE.articles;
  }

  /** As the plain text that goes with a ticket. */
  describe(words: Words, page: string): string {
    const { searches, articles, errors, answer } = this.steps;
    const list = (name: string, items: string[]) => items.length > 0 && [name, ...items].join('\n- ');
    return [
      `${words.trailPage} ${cut(page, 500)}`,
      list(words.trailSearches, searches),
      list(
        words.trailArticles,
        articles.map(({ title, url }) => `${title} (${url})`),
      ),
      answer && `${words.trailQuestion} ${answer.question}\n${words.trailAnswer} ${answer.text}`,
      list(words.trailErrors, errors),
    ]
      .filter(Boolean)
      .join('\n\n');
  }
}
