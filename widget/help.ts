import { Api, failedWith } from './api.ts';
import type { Folder, Home, Listed, Tree } from './contract.ts';
import { Conversations } from './conversations.ts';
import type { Host } from './host.ts';
import { RecentArticles } from './recent.ts';
import { Stored } from './stored.ts';
import { Trail } from './trail.ts';
import type { Words } from './words/en.ts';
import { wordsFor } from './words/index.ts';

const FRESH_MS = 5 * 60_000;

const articlesIn = ({ articles, folders }: Tree | Folder): Listed[] => [
  ...articles,
  ...folders.flatMap(articlesIn),
];

/** All that the views share, for one visitor of one help centre in one language. */
export class Help {
  readonly host: Host;
  readonly api: Api;
  readonly words: Words;
  readonly wordsLocale: string;
  readonly trail: Trail;
  readonly recent: RecentArticles;
  readonly conversations: Conversations;
  /** What was typed into forms and not yet sent. */
  readonly drafts: Stored<Record<string, string | undefined>>;

  home: Home | undefined;
  tree: Tree | undefined;
  /** Those of the tree. */
  slugs = new Set<string>();
  /** Why the first view could not be loaded. */
  problem: unknown;

  readonly #changes = new EventTarget();
  #isReachable = true;
  #refusedToken: string | undefined;
  #loaded = { context: '', at: 0 };

  constructor(host: Host) {
    const key = host.storageKey;
    this.host = host;
    ({ words: this.words, locale: this.wordsLocale } = wordsFor(host.locale));
    this.api = new Api(host, (isReachable) => {
      if (isReachable === this.#isReachable) return;
      this.#isReachable = isReachable;
      this.changed();
    });
    this.trail = new Trail(`${key} visit`);
    this.recent = new RecentArticles(`${key} articles`);
    this.drafts = new Stored('sessionStorage', `${key} drafts`, {});
    this.conversations = new Conversations(this.api, `${key} tickets`, {
      changed: () => this.changed(),
      replied: ({ number }, { authorName, text }) => host.emit('reply', { number, authorName, text }),
    });
  }

  get isOffline(): boolean {
    return !navigator.onLine || !this.#isReachable;
  }

  get isIdentified(): boolean {
    const token = this.host.identityToken;
    return token !== undefined && token !== this.#refusedToken;
  }

  get canEscalate(): boolean {
    return this.home?.isEscalating === true && (this.isIdentified || !this.home.isIdentityRequired);
  }

  changed(): void {
    this.#changes.dispatchEvent(new Event('change'));
  }

  /** Runs `render` now, and after each change until `signal` ends. */
  watch(signal: AbortSignal, render: () => void): void {
    this.#changes.addEventListener('change', render, { signal });
    render();
  }

  /** Fetches what the first view needs, unless that is here already for this route and segment. */
  async load(): Promise<void> {
    const { route, segment } = this.host;
    const context = `${route} ${segment}`;
    const isFresh = Date.now() - this.#loaded.at < FRESH_MS && this.#isReachable;
    if (isFresh && context === this.#loaded.context) return;
    const loading = (this.#loaded = { context, at: isFresh ? this.#loaded.at : Date.now() });
    try {
      const [home, tree] = await Promise.all([
        this.api.get<Home>('home', { route, segment }),
        (isFresh && this.tree) || this.api.get<Tree>('folders'),
      ]);
      if (loading !== this.#loaded) return;
      this.home = home;
      this.tree = tree;
      this.slugs = new Set(articlesIn(tree).map(({ slug }) => slug));
      this.problem = undefined;
    } catch (error) {
      if (loading !== this.#loaded) return;
      loading.at = 0;
      this.problem = error;
    }
    this.changed();
  }

  /** Sends something in the visitor's name. If the server refuses their token, they go on without it. */
  async asVisitor<Result>(send: (visitor: object) => Promise<Result>, isRetried = true): Promise<Result> {
    const { route, segment, locale } = this.host;
    const identityToken = this.isIdentified ? this.host.identityToken : undefined;
    try {
      return await send({ visitId: this.trail.steps.visitId, route, segment, locale, identityToken });
    } catch (error) {
      if (!identityToken || !failedWith(error, 'UNAUTHENTICATED')) throw error;
      this.#refusedToken = identityToken;
      this.changed();
      if (!isRetried) throw error;
      return this.asVisitor(send);
    }
  }

  /** For analytics, whose failure is not the visitor's concern. */
  record(kind: 'OPENED' | 'SEARCHED' | 'ARTICLE_VIEWED', details: object = {}): void {
    if (!navigator.onLine) return;
    this.asVisitor((visitor) => this.api.report('events', { visitor, kind, ...details })).catch(() => {});
  }

  keepDraft(changes: Record<string, string | undefined>): void {
    this.drafts.value = { ...this.drafts.value, ...changes };
  }

  format(instant: string, options: Intl.DateTimeFormatOptions): string {
    // The browser knows the region, where the host names only the language.
    const locale = navigator.language.startsWith(this.wordsLocale) ? navigator.language : this.wordsLocale;
    return new Intl.DateTimeFormat(locale, options).format(new Date(instant));
  }
}
