import { markup, type Markup } from '../../../../platform/html.ts';
import { MAX_COMMENT_CHARACTERS } from '../../feedback/submit-feedback.ts';
import type { Visit } from '../visit.ts';
import { icon } from './icons.ts';

export const FEEDBACK_ID = 'page_feedback';

/** A vote that was not recorded. */
export interface Refusal {
  problem: string;
  comment?: string;
}

export function feedbackForm({ words, query }: Visit, address: string, refusal?: Refusal): Markup {
  if (query.rated && !refusal)
    return markup`<div class="feedback" id="${FEEDBACK_ID}"><p role="status">${icon('done')}${words.thanks}</p></div>`;

  // A browser drops the first line break in a textarea, so one is written before the comment.
  return markup`<form class="feedback" id="${FEEDBACK_ID}" method="post" action="${address}#${FEEDBACK_ID}">
    <h2>${words.wasHelpful}</h2>
    ${refusal && markup`<p class="notice" role="alert">${words.notSent} ${refusal.problem}</p>`}
    <details${refusal?.comment && markup` open`}>
      <summary>${words.addComment}</summary>
      <textarea name="comment" rows="3" dir="auto" maxlength="${MAX_COMMENT_CHARACTERS}" aria-label="${words.comment}">\n${refusal?.comment}</textarea>
    </details>
    <div class="answers">
      <button class="button" name="helpful" value="yes">${icon('yes')}${words.yes}</button>
      <button class="button" name="helpful" value="no">${icon('no')}${words.no}</button>
    </div>
  </form>`;
}
