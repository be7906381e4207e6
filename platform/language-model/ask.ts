import { z } from 'zod';
import type { Services } from '../services.ts';
import { CUT_SHORT, failure, requestCompletion, TOO_SLOW, withoutThoughts, type Prompt } from './request.ts';

const completion = z.object({
  choices: z.array(
    z.object({ message: z.object({ content: z.string() }), finish_reason: z.string().nullish() }),
  ),
});

/** One whole answer. It can take long, so call it outside a transaction. */
export async function askLanguageModel(services: Services, prompt: Prompt): Promise<string> {
  const response = await requestCompletion(services, prompt);
  const choice = completion.safeParse(await response.json().catch(() => undefined)).data?.choices[0];
  if (!choice) throw failure(prompt.signal.aborted ? TOO_SLOW : 'gave no chat completion.');
  if (choice.finish_reason === 'length') throw failure(CUT_SHORT);
  return withoutThoughts(choice.message.content).trim();
}
