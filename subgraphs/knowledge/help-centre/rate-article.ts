import { ApiError, HTTP_STATUS } from '../../../platform/errors.ts';
import { MAX_COMMENT_CHARACTERS, submitFeedback } from '../feedback/submit-feedback.ts';
import { articlePage } from './pages/article.ts';
import { FEEDBACK_ID } from './pages/feedback-form.ts';
import type { Page, Redirect } from './pages/page.ts';
import type { Reading } from './reading.ts';
import { linkTo, type Visit } from './visit.ts';

/** Records the form's vote and redirects. If it is refused, the article is shown again with the comment kept. */
export async function rateArticle(
  visit: Visit,
  article: Reading,
  { helpful, comment }: Record<string, string | undefined>,
): Promise<Page | Redirect> {
  const { context, words } = visit;
  if (helpful !== 'yes' && helpful !== 'no')
    return { ...(await articlePage(visit, article, { problem: words.chooseAnswer, comment })), status: 400 };

  try {
    await submitFeedback(context, { articleId: article.id, isHelpful: helpful === 'yes', comment });
    return { status: 303, location: `${linkTo(visit, article, { rated: '1' })}#${FEEDBACK_ID}` };
  } catch (error) {
    if (!(error instanceof ApiError) || error.extensions.code === 'NOT_FOUND') throw error;
    const { code, retryAfterSeconds } = error.extensions;
    const problem = retryAfterSeconds
      ? words.wait(retryAfterSeconds)
      : words.badComment(MAX_COMMENT_CHARACTERS);
    return {
      ...(await articlePage(visit, article, { problem, comment })),
      status: HTTP_STATUS[code],
      retryAfterSeconds,
    };
  }
}
