import { Frame } from './frame.ts';
import { Host } from './host.ts';
import { isShortcut } from './keyboard.ts';
import { forgetStored } from './stored.ts';
import frameStyle from './styles/frame.css?inline';
import themeStyle from './styles/theme.css?inline';
import viewsStyle from './styles/views.css?inline';
import { answerView } from './views/answer.ts';
import { articleView } from './views/article.ts';
import { contactView } from './views/contact.ts';
import { startView } from './views/start.ts';

export const TAG = 'kb-widget';

/** A constructed sheet is no inline style, so a strict content policy lets it through. */
const sheet = new CSSStyleSheet();
sheet.replaceSync(themeStyle + frameStyle + viewsStyle);

/** The widget that the script added because the page had none. */
let standIn: KbWidget | undefined;

/** Puts a widget on the page until that gets one of its own. */
export function addStandIn(widget: KbWidget): void {
  standIn = document.body.appendChild(widget);
}

/** The element, as hosts know it. Its attributes, methods and events are in docs/widget.md, and are kept. */
export class KbWidget extends HTMLElement {
  static observedAttributes = ['server', 'org', 'mode', 'locale', 'route', 'segment', 'identity-token'];

  readonly #host = new Host(this);
  readonly #root = this.attachShadow({ mode: 'open' });
  #frame: Frame | undefined;
  #builtFor = '';

  connectedCallback(): void {
    if (standIn !== this) standIn?.remove();
    this.#root.adoptedStyleSheets = [sheet];
    document.addEventListener('keydown', this.#onKeyDown);
    this.attributeChangedCallback();
  }

  disconnectedCallback(): void {
    document.removeEventListener('keydown', this.#onKeyDown);
    this.#frame?.remove();
    this.#frame = undefined;
  }

  attributeChangedCallback(): void {
    if (!this.isConnected) return;
    const { storageKey, locale, isInline } = this.#host;
    const wanted = [storageKey, locale, isInline].join();
    if (this.#frame && wanted === this.#builtFor) return this.#frame.refresh();

    const wasInUse = this.#frame?.hasFocus;
    this.#frame?.remove();
    this.#builtFor = wanted;
    this.#frame = new Frame(this.#host, this.#root);
    if (wasInUse) this.open();
  }

  readonly #onKeyDown = (event: KeyboardEvent): void => {
    if (event.defaultPrevented || this.hidden) return;
    // Where the focus is on something of the host's, Escape is the host's.
    if (event.key === 'Escape' && (event.target === document.body || event.target === this)) this.close();
    if (!isShortcut(event) || this.hasAttribute('no-shortcut')) return;
    event.preventDefault();
    if (this.#frame?.hasFocus) this.close();
    else this.open();
  };

  get isOpen(): boolean {
    return this.#frame?.isOpen ?? false;
  }

  open(): void {
    this.#frame?.open();
  }

  close(): void {
    this.#frame?.close();
  }

  toggle(): void {
    if (this.isOpen) this.close();
    else this.open();
  }

  search(query: string): void {
    this.#frame?.open(startView(query));
  }

  ask(question: string): void {
    this.#frame?.open(startView(), answerView(question));
  }

  openArticleBySlug(slug: string): void {
    this.#frame?.open(startView(), articleView({ slug }, 'link'));
  }

  contact(draft: { subject?: string; message?: string } = {}): void {
    this.#frame?.open(startView(), contactView('contact', draft));
  }

  /** Notes something that went wrong in the host, for the details of a ticket. */
  noteError(message: string): void {
    this.#frame?.help.trail.failed(String(message));
  }

  /** Removes all that this browser remembers of the visitor. */
  forget(): void {
    this.close();
    this.#frame?.remove();
    this.#frame = undefined;
    forgetStored(this.#host.storageKey);
    this.attributeChangedCallback();
  }
}
