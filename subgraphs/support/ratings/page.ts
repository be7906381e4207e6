import { page } from '../../../platform/customer-page.ts';
import { escapeHtml } from '../../../platform/rich-text/render.ts';
import { MAX_COMMENT_LENGTH, SCORES } from './rating.ts';

const WORDS = ['Very dissatisfied', 'Dissatisfied', 'Neither', 'Satisfied', 'Very satisfied'];

export function thanksPage(sender: string, address: string): string {
  return page(
    'Thank you',
    `<p>We have your answer. <a href="${escapeHtml(address)}">Change it</a></p>`,
    sender,
  );
}

interface Form {
  sender: string;
  ticketNumber: string;
  score?: number;
  comment?: string | null;
  problem?: string;
}

/** The form posts to the page's own address, which holds the token. */
export function formPage({ sender, ticketNumber, score, comment, problem }: Form): string {
  const choice = (value: number) =>
    `<label><input type="radio" name="score" value="${value}" required${value === score ? ' checked' : ''}>${WORDS[value - 1]}` +
    `<span aria-hidden="true">${'★'.repeat(value).padEnd(SCORES.length, '☆')}</span></label>`;

  return page(
    'How did we do?',
    `<form method="post">
${problem ? `<p role="alert">${escapeHtml(problem)}</p>` : ''}
<fieldset><legend>How satisfied are you with our help on ticket ${escapeHtml(ticketNumber)}?</legend>
${[...SCORES].reverse().map(choice).join('\n')}
</fieldset>
<label for="comment">Anything to add? (optional)</label>
<textarea id="comment" name="comment" rows="3" maxlength="${MAX_COMMENT_LENGTH}">${escapeHtml(comment ?? '')}</textarea>
<button>Send</button>
</form>`,
    sender,
  );
}
