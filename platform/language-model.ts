import { z } from 'zod';
import { conflict, type ApiError } from './errors.ts';
import type { Services } from './services.ts';

export const NO_LANGUAGE_MODEL = 'No language model is set up. The operator must set LLM_URL and LLM_MODEL.';

export interface Prompt {
  instructions: string;
  /** What the model works on. Users' text goes here, and never in `instructions`. */
  input: string;
  /** Ends the wait. Several calls can share one deadline. */
  signal: AbortSignal;
}

const completion = z.object({
  choices: z.array(
    z.object({ message: z.object({ content: z.string() }), finish_reason: z.string().nullish() }),
  ),
});

const HINTS: Record<number, string> = {
  401: ' The operator should check LLM_API_KEY.',
  403: ' The operator should check LLM_API_KEY.',
  404: ' The operator should check LLM_URL and LLM_MODEL.',
  429: ' Try again in a moment.',
};

const failure = (what: string): ApiError => conflict(`The language model ${what}`);

/**
 * One answer from the operator's OpenAI-compatible endpoint. It can take long, so call it outside a
 * transaction. An error never repeats the provider's own words, which may quote the key.
 */
export async function askLanguageModel({ settings, log }: Services, prompt: Prompt): Promise<string> {
  if (!settings.languageModel) throw conflict(NO_LANGUAGE_MODEL);
  const { url, model, apiKey } = settings.languageModel;
  const { instructions, input, signal } = prompt;
  const messages = [
    { role: 'system', content: instructions },
    { role: 'user', content: input },
  ];

  const response = await fetch(`${url}/chat/completions`, {
    method: 'POST',
    headers: { 'content-type': 'application/json', ...(apiKey && { authorization: `Bearer ${apiKey}` }) },
    body: JSON.stringify({ model, messages }),
    redirect: 'manual',
    signal,
  }).catch((error: unknown) => {
    log.warn({ err: error }, 'could not reach the language model');
    throw failure(signal.aborted ? 'took too long to answer.' : 'cannot be reached at LLM_URL.');
  });
  const body: unknown = await response.json().catch(() => undefined);
  if (!response.ok) throw failure(`answered with status ${response.status}.${HINTS[response.status] ?? ''}`);

  const choice = completion.safeParse(body).data?.choices[0];
  if (!choice) throw failure(signal.aborted ? 'took too long to answer.' : 'gave no chat completion.');
  if (choice.finish_reason === 'length') throw failure('stopped before the end of its answer.');
  // Local reasoning models put their thoughts in front of the answer.
  return choice.message.content.replace(/^\s*<think>.*?<\/think>/s, '').trim();
}
