import { focusedElement, h } from './dom.ts';

const TABBABLE = 'a[href], button, input, textarea, summary, iframe, video, [tabindex="0"]';

const isShown = (element: HTMLElement) =>
  element.getClientRects().length > 0 && !element.closest('details:not([open]) > :not(summary)');

const shownIn = (root: Element, selector: string) =>
  [...root.querySelectorAll<HTMLElement>(selector)].filter(isShown);

/** Stops before and after `panel` that send the focus round. Unlike a key handler, they also catch it leaving a video. */
export function trapped(panel: HTMLElement): HTMLElement[] {
  const stop = (index: number) =>
    h('span', { class: 'unseen', tabindex: 0, focus: () => shownIn(panel, TABBABLE).at(index)?.focus() });
  return [stop(-1), panel, stop(0)];
}

/** The arrow keys go from the search box through the rows under it. */
export function moveByArrows(panel: HTMLElement, event: KeyboardEvent): void {
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (!step || event.isComposing) return;
  const stops = shownIn(panel, '[type=search], .row');
  const place = stops.findIndex((each) => each === focusedElement());
  if (place < 0) return;
  event.preventDefault();
  stops[place + step]?.focus();
}

/** Shift is allowed, because many keyboards need it for a slash. */
export const isShortcut = ({ key, ctrlKey, metaKey, altKey, repeat }: KeyboardEvent): boolean =>
  key === '/' && (ctrlKey || metaKey) && !altKey && !repeat;
