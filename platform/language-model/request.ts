import { conflict, type ApiError } from '../errors.ts';
import type { Services } from '../services.ts';

export const NO_LANGUAGE_MODEL = 'No language model is set up. The operator must set LLM_URL and LLM_MODEL.';

export interface Prompt {
  instructions: string;
  /** What the model works on. Users' text goes here, and never in `instructions`. */
  input: string;
  /** Ends the wait. Several calls can share one deadline. */
  signal: AbortSignal;
}

const HINTS: Record<number, string> = {
  401: ' The operator should check LLM_API_KEY.',
  403: ' The operator should check LLM_API_KEY.',
  404: ' The operator should check LLM_URL and LLM_MODEL.',
  429: ' Try again in a moment.',
};

/** An error never repeats the provider's own words, which may quote the key. */
export const failure = (what: string): ApiError => conflict(`The language model ${what}`);

export const TOO_SLOW = 'took too long to answer.';
export const CUT_SHORT = 'stopped before the end of its answer.';

/** Sends a prompt to the operator's OpenAI-compatible endpoint, and throws unless it is accepted. */
export async function requestCompletion(
  { settings, log }: Services,
  { instructions, input, signal }: Prompt,
  options: object = {},
): Promise<Response> {
  if (!settings.languageModel) throw conflict(NO_LANGUAGE_MODEL);
  const { url, model, apiKey } = settings.languageModel;
  const messages = [
    { role: 'system', content: instructions },
    { role: 'user', content: input },
  ];

  const response = await fetch(`${url}/chat/completions`, {
    method: 'POST',
    headers: { 'content-type': 'application/json', ...(apiKey && { authorization: `Bearer ${apiKey}` }) },
    body: JSON.stringify({ model, messages, ...options }),
    redirect: 'manual',
    signal,
  }).catch((error: unknown) => {
    log.warn({ err: error }, 'could not reach the language model');
    throw failure(signal.aborted ? TOO_SLOW : 'cannot be reached at LLM_URL.');
  });
  if (response.ok) return response;

  await response.body?.cancel().catch(() => undefined);
  throw failure(`answered with status ${response.status}.${HINTS[response.status] ?? ''}`);
}

/** Local reasoning models put their thoughts in front of the answer. Thoughts that have not ended leave nothing. */
export function withoutThoughts(text: string): string {
  const rest = text.trimStart();
  return '<think>'.startsWith(rest) ? '' : rest.replace(/^<think>.*?(<\/think>\s*|$)/s, '');
}
