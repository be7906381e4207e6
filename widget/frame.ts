import { unreadIn } from './conversations.ts';
import { fill, focusedElement, h } from './dom.ts';
import { Help } from './help.ts';
import type { Host } from './host.ts';
import { icon } from './icons.ts';
import { isShortcut, moveByArrows, trapped } from './keyboard.ts';
import { Panel, type MakeView } from './panel.ts';
import { startView } from './views/start.ts';
import { ticketView } from './views/ticket.ts';

/** All that is in the shadow tree: the panel and, unless it is inline, the button that opens it. */
export class Frame {
  readonly help: Help;
  isOpen = false;

  readonly #element: HTMLElement;
  readonly #panel: Panel;
  readonly #window: HTMLElement;
  readonly #launcher: HTMLElement | undefined;
  readonly #lifetime = new AbortController();
  #opener: HTMLElement | null = null;
  #isCounted = false;

  constructor(host: Host, root: ShadowRoot) {
    const { signal } = this.#lifetime;
    const help = (this.help = new Help(host));
    const isFloating = !host.isInline;
    this.#panel = new Panel(help, signal, isFloating ? () => this.close() : undefined);
    this.#launcher = isFloating ? this.#makeLauncher() : undefined;
    this.#window = h(
      'div',
      { class: 'window', hidden: isFloating },
      isFloating ? trapped(this.#panel.element) : this.#panel.element,
    );
    this.#element = h(
      'div',
      { class: `frame ${isFloating ? 'floating' : 'inline'}`, lang: help.wordsLocale, dir: 'ltr' },
      this.#launcher,
      this.#window,
    );

    // It names the organisation's colour, so the button waits for it.
    const ready = () => this.#element.classList.add('ready');
    const href = host.address('widget.css');
    root.replaceChildren(h('link', { rel: 'stylesheet', href, load: ready, error: ready }), this.#element);
    this.#listen(signal);
    help.conversations.follow();

    if (isFloating) this.#raise();
    else this.#start(startView(), false);
  }

  #makeLauncher(): HTMLElement {
    const { help } = this;
    const unread = () => help.conversations.all.filter(unreadIn);
    const prepare = () => void help.load();
    const launcher = h('button', {
      type: 'button',
      class: 'launcher',
      part: 'launcher',
      'aria-haspopup': 'dialog',
      pointerenter: prepare,
      click: () => {
        const [waiting] = unread();
        if (this.isOpen) this.close();
        else this.open(startView(), waiting && ticketView(waiting.token));
      },
    });
    help.watch(this.#lifetime.signal, () => {
      const count = unread().reduce((sum, each) => sum + unreadIn(each), 0);
      launcher.ariaLabel =
        count > 0 ? `${help.words.help}, ${help.words.newReplies(count)}` : help.words.help;
      launcher.ariaExpanded = String(this.isOpen);
      fill(
        launcher,
        icon(this.isOpen ? 'close' : 'help'),
        count > 0 && h('span', { class: 'badge' }, `${count}`),
      );
    });
    return launcher;
  }

  #listen(signal: AbortSignal): void {
    const { help } = this;
    const panel = this.#panel.element;
    const reconnect = () => {
      help.changed();
      help.conversations.follow(true);
      this.refresh();
    };
    for (const type of ['online', 'offline']) addEventListener(type, reconnect, { signal });
    for (const type of ['popstate', 'hashchange']) addEventListener(type, () => this.refresh(), { signal });
    document.addEventListener('visibilitychange', () => help.conversations.follow(), { signal });

    // An inline widget is opened by being used.
    panel.addEventListener('focusin', () => this.#count());
    panel.addEventListener('keydown', (event) => {
      moveByArrows(panel, event);
      if (event.key !== 'Escape' || event.isComposing || !this.#launcher) return;
      event.preventDefault();
      this.close();
    });
    // To the host, keys that are typed here come from no field, and would set off its shortcuts.
    for (const type of ['keydown', 'keypress', 'keyup'] as const)
      panel.addEventListener(type, (event) => isShortcut(event) || event.stopPropagation());
  }

  /** The top layer is out of reach of the host's z-index, overflow and transforms. The last one shown is uppermost. */
  #raise(): void {
    const element = this.#element;
    if (!element.showPopover) return;
    if (element.popover) element.hidePopover();
    element.popover = 'manual';
    element.showPopover();
  }

  #count(): void {
    if (this.#isCounted) return;
    this.#isCounted = true;
    this.help.record('OPENED');
    this.help.host.emit('open');
  }

  #start(first: MakeView, takesFocus: boolean): void {
    this.isOpen = true;
    void this.help.load();
    this.#panel.dismiss();
    this.#panel.push(first, takesFocus);
    this.help.conversations.refresh();
  }

  /** Shows `first`, or the start, with `next` on top of it. If it is open and given neither, it stays as it is. */
  open(first?: MakeView, next?: MakeView): void {
    const wasOpen = this.isOpen;
    if (!wasOpen) {
      this.#opener = focusedElement();
      this.#raise();
      this.#window.hidden = false;
    }
    if (first || !wasOpen) this.#start(first ?? startView(), !next);
    if (next) this.#panel.push(next);
    this.#panel.focus();
    if (!this.#launcher) this.#element.scrollIntoView({ block: 'nearest' });
    this.#count();
    this.help.changed();
  }

  close(): void {
    if (!this.isOpen || !this.#launcher) return;
    const focused = focusedElement();
    const hadFocus = focused === document.body || this.#element.contains(focused);
    this.#panel.dismiss();
    this.#window.hidden = true;
    this.isOpen = this.#isCounted = false;
    this.help.changed();
    if (hadFocus)
      (this.#opener?.isConnected && this.#opener !== document.body ? this.#opener : this.#launcher).focus();
    this.help.host.emit('close');
  }

  get hasFocus(): boolean {
    return this.#panel.element.contains(focusedElement());
  }

  /** Follows a change of route, segment or token. */
  refresh(): void {
    if (!this.isOpen) return;
    void this.help.load();
    this.help.changed();
  }

  remove(): void {
    this.help.conversations.stop();
    this.#panel.dismiss();
    this.#lifetime.abort();
    this.#element.remove();
  }
}
