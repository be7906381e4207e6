import { EventSourceParserStream } from 'eventsource-parser/stream';
import { z } from 'zod';
import { ApiError } from '../errors.ts';
import type { Services } from '../services.ts';
import { CUT_SHORT, failure, requestCompletion, TOO_SLOW, withoutThoughts, type Prompt } from './request.ts';

/** Thoughts included. Providers disagree on the name of their own limit, so the stream is cut on this side. */
const MAX_CHARACTERS = 40_000;
/** English has about four characters to a token, and most other languages fewer. */
const BYTES_PER_TOKEN = 3;

const count = z.int().min(0).max(100_000_000);
const chunk = z.object({
  choices: z.array(
    z.object({
      delta: z.object({ content: z.string().nullish() }).nullish(),
      finish_reason: z.string().nullish(),
    }),
  ),
  usage: z.object({ prompt_tokens: count, completion_tokens: count }).nullish(),
});

export interface Usage {
  inputTokens: number;
  outputTokens: number;
}

export interface Progress {
  /** The answer so far. */
  text: string;
  /** As the provider counts it, or an estimate until it does. */
  usage: Usage;
}

export const estimateTokens = (text: string): number => Math.ceil(Buffer.byteLength(text) / BYTES_PER_TOKEN);

/** The answer as it grows. It fails if the model is silent for too long, or stops before it has finished. */
export async function* streamLanguageModel(services: Services, prompt: Prompt): AsyncGenerator<Progress> {
  const stop = new AbortController();
  const silence = setTimeout(() => stop.abort(), services.settings.languageModelSilenceMs);
  const signal = AbortSignal.any([prompt.signal, stop.signal]);
  const inputTokens = estimateTokens(prompt.instructions + prompt.input);
  let written = '';
  let isFinished = false;

  try {
    const options = { stream: true, stream_options: { include_usage: true } };
    const { body } = await requestCompletion(services, { ...prompt, signal }, options);
    yield { text: '', usage: { inputTokens, outputTokens: 0 } };

    const events = body?.pipeThrough(new TextDecoderStream()).pipeThrough(new EventSourceParserStream());
    for await (const { data } of events ?? []) {
      if (data === '[DONE]') return;
      silence.refresh();
      const { choices, usage } = chunk.parse(JSON.parse(data));
      written += choices[0]?.delta?.content ?? '';
      yield {
        text: withoutThoughts(written),
        usage: {
          inputTokens: usage?.prompt_tokens ?? inputTokens,
          outputTokens: usage?.completion_tokens ?? estimateTokens(written),
        },
      };

      const reason = choices[0]?.finish_reason;
      if (written.length > MAX_CHARACTERS || (reason && reason !== 'stop')) throw failure(CUT_SHORT);
      isFinished ||= reason === 'stop';
    }
    if (!isFinished) throw failure(CUT_SHORT);
  } catch (error) {
    if (error instanceof ApiError) throw error;
    if (!isFinished) throw failure(signal.aborted ? TOO_SLOW : 'gave no stream of chat completions.');
  } finally {
    clearTimeout(silence);
    stop.abort();
  }
}
