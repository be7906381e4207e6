import { fill, h, type Child } from '../dom.ts';
import { icon } from '../icons.ts';
import type { Stage } from '../panel.ts';
import { offer } from './offer.ts';
import { problem, textButton } from './parts.ts';

const MAX_COMMENT_CHARACTERS = 2000;

export interface Rating {
  element: HTMLElement;
  /** Sends a "no" that is still waiting for its comment. */
  settle(): void;
}

/** Asks whether something helped. A "no" waits for its comment, so that the two are one vote. */
export function rating(
  stage: Stage,
  question: string,
  send: (isHelpful: boolean, comment?: string) => Promise<void>,
): Rating {
  const { help, panel } = stage;
  const { words } = help;
  const [box, failure, next] = [h('div', { class: 'rating', tabindex: -1 }), h('div'), h('div')];
  const comment = h('textarea', { rows: 2, dir: 'auto', maxlength: MAX_COMMENT_CHARACTERS });
  let isWaiting = false;
  let isSending = false;

  function show(...content: Child[]): void {
    if (box.matches(':focus-within')) box.focus({ preventScroll: true });
    fill(box, content);
  }

  async function submit(isHelpful: boolean): Promise<void> {
    if (isSending) return;
    isSending = true;
    fill(failure);
    try {
      await send(isHelpful, comment.value);
      isWaiting = false;
      show(h('p', { class: 'thanks' }, icon('done'), words.thanks));
      panel.announce(words.thanks);
    } catch (error) {
      fill(failure, problem(help, error));
    }
    isSending = false;
  }

  function askWhy(): void {
    isWaiting = true;
    show(
      h('label', {}, words.whatWasMissing, comment),
      textButton(words.sendFeedback, () => void submit(false), 'button'),
    );
    fill(next, offer(stage, 'unhelpful', words.offerAfterRating));
    comment.focus({ preventScroll: true });
    panel.scroller.scrollTop += Math.max(
      0,
      next.getBoundingClientRect().bottom - panel.scroller.getBoundingClientRect().bottom + 12,
    );
  }

  show(
    h('p', {}, question),
    textButton([icon('yes'), words.yes], () => void submit(true), 'button'),
    textButton([icon('no'), words.no], askWhy, 'button'),
  );
  fill(next, offer(stage, 'contact', words.stillNeedHelp));
  return { element: h('div', {}, box, failure, next), settle: () => void (isWaiting && submit(false)) };
}
