import { z } from 'zod';
import { rateKeyOf } from '../../../platform/access/caller.ts';
import { recordIdIn } from '../../../platform/access/record-token.ts';
import type { Transaction } from '../../../platform/context.ts';
import { input } from '../../../platform/input/define.ts';
import { blankable, line, text } from '../../../platform/input/fields.ts';
import { enqueue } from '../../../platform/jobs/job.ts';
import type { RateLimit } from '../../../platform/rate-limits.ts';
import { recordEvent } from '../analytics/record-event.ts';
import { currentWidgetSettings } from '../widget/settings.ts';
import { helpAnswers, RATING_TOKEN } from './answer.ts';
import { reportWrongAnswer } from './report-wrong-answer.ts';

const COMPLAINTS: RateLimit = { name: 'comments on answers an hour', count: 10, perSeconds: 3600 };

export const ratingInput = input('RateHelpAnswerInput', "A visitor's verdict on an answer.", {
  token: line(500).describe("The answer's `ratingToken`."),
  isHelpful: z.boolean(),
  comment: blankable(text(2000)).describe('On an unhelpful answer, it opens a ticket for the staff.'),
});

/** A visitor may change their mind, and add a comment after the vote. */
export async function rateAnswer(
  tx: Transaction,
  { token, isHelpful, comment }: z.output<typeof ratingInput>,
): Promise<void> {
  const before = await helpAnswers.lock(tx, recordIdIn(tx, RATING_TOKEN, token), 'token');
  if (comment) await tx.services.rateLimiter.consume(COMPLAINTS, rateKeyOf(tx.caller));
  const { id, promptDigest } = await helpAnswers.update(
    tx,
    before,
    { isHelpful, comment: comment ?? undefined },
    'rated',
  );

  const kind = 'HELPFUL_RATED';
  if (before.isHelpful === null) await recordEvent(tx, before, { kind, answerId: id, isHelpful });
  else
    await tx.db.helpEvent.updateMany({
      where: { kind, visitId: before.visitId, answerId: id },
      data: { isHelpful },
    });
  if (isHelpful) return;

  // An answer that failed one visitor is not served to the next from the cache.
  if (promptDigest)
    await tx.db.helpAnswer.updateMany({ where: { promptDigest }, data: { promptDigest: null } });
  if (comment && (await currentWidgetSettings(tx)).opensTicketsForWrongAnswers)
    await enqueue(tx, reportWrongAnswer, { answerId: id });
}
