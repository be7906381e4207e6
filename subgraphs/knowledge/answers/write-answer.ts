import { MINUTE } from '../../../platform/clock.ts';
import type { Context } from '../../../platform/context.ts';
import type { HelpAnswerFallback, WidgetSettings } from '../../../platform/database/generated/client.ts';
import { messageOf } from '../../../platform/errors.ts';
import { estimateTokens, streamLanguageModel, type Usage } from '../../../platform/language-model/stream.ts';
import { reserveTokens, settleTokens } from './budget.ts';
import { inputOf, INSTRUCTIONS } from './prompt.ts';
import { readReply, type Reply } from './read-reply.ts';
import type { Source } from './retrieve.ts';

const EXPECTED_OUTPUT_TOKENS = 600;
const MAX_ANSWER_CHARACTERS = 4000;
const DEADLINE_MS = 2 * MINUTE;

export interface Listening {
  /** Hears each new piece of the text, once its citations are checked. */
  onText?: (text: string) => void;
  signal?: AbortSignal;
}

type Outcome = { reply: Reply } | { fallback: HelpAnswerFallback };

/** Has the model answer from the sources, within the day's budget. It gives a reason in place of an unsound answer. */
export async function writeAnswer(
  context: Context,
  settings: WidgetSettings,
  question: string,
  sources: Source[],
  { onText, signal }: Listening,
): Promise<Outcome & { usage: Usage }> {
  const { services, requestId } = context;
  const input = inputOf(question, sources);
  let usage: Usage = { inputTokens: 0, outputTokens: 0 };
  const expected = estimateTokens(INSTRUCTIONS + input) + EXPECTED_OUTPUT_TOKENS;
  const reservation = await reserveTokens(context, settings, expected);
  if (!reservation) return { fallback: 'BUDGET_SPENT', usage };

  async function listen(deadline: AbortSignal): Promise<Outcome> {
    const prompt = {
      instructions: INSTRUCTIONS,
      input,
      signal: AbortSignal.any([deadline, signal ?? deadline]),
    };
    let written = '';
    let shown = 0;
    for await (const progress of streamLanguageModel(services, prompt)) {
      ({ text: written, usage } = progress);
      const { text, cited } = readReply(written, false);
      if ([...cited].some((number) => !sources[number - 1])) return { fallback: 'INVENTED_CITATION' };
      if (written.length > MAX_ANSWER_CHARACTERS) throw new Error('The answer is too long.');
      if (text.length > shown) onText?.(text.slice(shown));
      shown = Math.max(shown, text.length);
    }
    const reply = readReply(written, true);
    return reply.isDeclined || reply.cited.size > 0 ? { reply } : { fallback: 'NO_CITATION' };
  }

  const deadline = new AbortController();
  const timer = setTimeout(() => deadline.abort(), DEADLINE_MS);
  const outcome = await listen(deadline.signal).catch((error: unknown): Outcome => {
    services.log.warn({ requestId, cause: messageOf(error) }, 'an answer fell back to quotations');
    return { fallback: 'MODEL_FAILED' };
  });
  clearTimeout(timer);
  await settleTokens(context, reservation, usage.inputTokens + usage.outputTokens);
  return { ...outcome, usage };
}
