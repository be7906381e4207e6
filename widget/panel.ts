import { fill, focusedElement, h, type Child } from './dom.ts';
import type { Help } from './help.ts';
import { icon } from './icons.ts';
import { withStorage } from './stored.ts';
import { iconButton, textButton } from './views/parts.ts';

const SIZE_KEY = 'chatWidgetSize';
const MAX_DEPTH = 30;

export interface View {
  title: Child;
  /** Above and below what scrolls. */
  toolbar?: HTMLElement;
  footer?: HTMLElement;
  content: HTMLElement;
  /** What takes the focus. By default, the title does. */
  focus?: HTMLElement;
  onEnter?(): void;
  /** It is covered, dismissed, or the page is closing. */
  onLeave?(): void;
}

/** What a view is given. `signal` ends when it is dismissed, and so does whatever it was waiting for. */
export interface Stage {
  help: Help;
  panel: Panel;
  signal: AbortSignal;
}

export type MakeView = (stage: Stage) => View;

interface Entry {
  view: View;
  controller: AbortController;
  scrollTop?: number;
  focused?: HTMLElement | null;
}

/** The widget's window: a header, and a stack of views of which the top one shows. */
export class Panel {
  readonly element: HTMLElement;
  readonly scroller = h('div', { class: 'scroller' });

  readonly #help: Help;
  readonly #stack: Entry[] = [];
  readonly #title = h('h2', { tabindex: -1 });
  readonly #toolbar = h('div');
  readonly #footer = h('div');
  readonly #status = h('div', { class: 'unseen', role: 'status' });
  readonly #back: HTMLElement;

  /** Without `close`, it is part of the page. */
  constructor(help: Help, signal: AbortSignal, close?: () => void) {
    const { words } = help;
    const offline = h('div', { role: 'alert' });
    this.#help = help;
    this.#back = iconButton('back', words.back, () => this.back());
    this.element = h('section', {
      class: 'panel',
      role: close && 'dialog',
      'aria-modal': close && 'true',
      'aria-label': words.help,
    });
    fill(
      this.element,
      h(
        'div',
        { class: 'header' },
        close && this.#sizeButton(),
        this.#back,
        this.#title,
        close && iconButton('close', words.close, close),
      ),
      this.#toolbar,
      offline,
      this.scroller,
      this.#footer,
      this.#status,
    );

    const retry = textButton(words.retry, () => void help.load());
    const notice = h('p', { class: 'offline' }, h('span', {}, words.offline), retry);
    help.watch(
      signal,
      () => help.isOffline === offline.hasChildNodes() || fill(offline, help.isOffline && notice),
    );
    addEventListener('pagehide', () => this.#stack.at(-1)?.view.onLeave?.(), { signal });
    addEventListener('pageshow', ({ persisted }) => persisted && this.#stack.at(-1)?.view.onEnter?.(), {
      signal,
    });
  }

  #sizeButton(): HTMLElement {
    const { words } = this.#help;
    const button = h('button', { type: 'button', class: 'icon size' });
    const resize = (isExpanded: boolean) => {
      this.element.classList.toggle('expanded', isExpanded);
      button.title = button.ariaLabel = isExpanded ? words.shrink : words.grow;
      fill(button, icon(isExpanded ? 'shrink' : 'grow'));
    };
    button.addEventListener('click', () => {
      const isExpanded = !this.element.classList.contains('expanded');
      resize(isExpanded);
      withStorage('localStorage', (storage) =>
        storage.setItem(SIZE_KEY, isExpanded ? 'expanded' : 'compact'),
      );
    });
    resize(withStorage('localStorage', (storage) => storage.getItem(SIZE_KEY)) === 'expanded');
    return button;
  }

  push(make: MakeView, takesFocus = true): void {
    const covered = this.#stack.at(-1);
    if (covered) {
      covered.scrollTop = this.scroller.scrollTop;
      covered.focused = focusedElement();
      covered.view.onLeave?.();
    }
    if (this.#stack.length >= MAX_DEPTH) this.#stack.splice(1, 1)[0]?.controller.abort();
    const controller = new AbortController();
    this.#stack.push({
      view: make({ help: this.#help, panel: this, signal: controller.signal }),
      controller,
    });
    this.#show(takesFocus);
  }

  back(): void {
    this.dismiss(this.#stack.length - 1);
    this.#show(true);
  }

  /** Dismisses all but the first `kept` views. */
  dismiss(kept = 0): void {
    if (kept >= this.#stack.length) return;
    this.#stack.at(-1)?.view.onLeave?.();
    for (const { controller } of this.#stack.splice(kept)) controller.abort();
  }

  /** Tells a screen reader. */
  announce(text: string): void {
    fill(this.#status, h('p', {}, text));
  }

  /** Runs what may remove the focused element, and keeps the focus from falling out of the widget. */
  keepingFocus(render: () => void): void {
    const before = focusedElement();
    const wasInside = this.element.contains(before);
    render();
    if (!wasInside || focusedElement() === before) return;
    const twin = [...this.element.querySelectorAll<HTMLElement>('a, button, summary')].find(
      (each) => each.className === before?.className && each.textContent === before.textContent,
    );
    (twin ?? this.#title).focus({ preventScroll: true });
  }

  focus(): void {
    const { view, focused } = this.#stack.at(-1) ?? {};
    const target = focused && this.element.contains(focused) ? focused : view?.focus;
    target?.focus({ preventScroll: true });
    if (!this.element.contains(focusedElement())) this.#title.focus({ preventScroll: true });
  }

  #show(takesFocus: boolean): void {
    const entry = this.#stack.at(-1);
    if (!entry) return;
    const { view } = entry;
    this.#back.hidden = this.#stack.length < 2;
    fill(this.#title, view.title);
    fill(this.#toolbar, view.toolbar);
    fill(this.scroller, view.content);
    fill(this.#footer, view.footer);
    this.scroller.scrollTop = entry.scrollTop ?? 0;
    view.onEnter?.();
    if (takesFocus) this.focus();
  }
}
