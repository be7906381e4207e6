import type { Article } from './contract.ts';
import { Stored } from './stored.ts';

const MAX_ARTICLES = 8;
/** The storage is the host's, so only a small share of it is taken. */
const MAX_CHARACTERS = 400_000;

/** Whole copies of the articles that were read last, newest first. They open at once, and offline. */
export class RecentArticles {
  readonly #stored: Stored<Article[]>;

  constructor(key: string) {
    this.#stored = new Stored<Article[]>('localStorage', key, []);
  }

  get all(): Article[] {
    return this.#stored.value;
  }

  add(article: Article): void {
    let room = MAX_CHARACTERS;
    this.#stored.value = [article, ...this.all.filter(({ id }) => id !== article.id)]
      .filter(({ html }) => html.length <= room && (room -= html.length) >= 0)
      .slice(0, MAX_ARTICLES);
  }

  remove(id: string): void {
    this.#stored.value = this.all.filter((article) => article.id !== id);
  }

  /** Those that have every word of the query. */
  matching(query: string): Article[] {
    const folded = (text: string) => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
    const words = folded(query).match(/[\p{L}\p{N}]+/gu) ?? [];
    return this.all.filter(({ title, html }) => {
      const text = folded(`${title} ${html.replace(/<[^>]*>/g, ' ')}`);
      return words.every((word) => text.includes(word));
    });
  }
}
