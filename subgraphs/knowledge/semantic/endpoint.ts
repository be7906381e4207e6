import { z } from 'zod';
import type { ModelSettings } from '../../../platform/settings/providers.ts';
import type { Embedder } from './embedder.ts';

const answer = z.object({
  data: z.array(z.object({ index: z.int().optional(), embedding: z.array(z.number()).min(1) })),
});

/** An OpenAI-compatible `/embeddings`. An error never repeats the provider's words, which may quote the key. */
export function endpointEmbedder({ url, model, apiKey }: ModelSettings): Embedder {
  async function embedSections(input: string[], signal: AbortSignal): Promise<number[][]> {
    const response = await fetch(`${url}/embeddings`, {
      method: 'POST',
      headers: { 'content-type': 'application/json', ...(apiKey && { authorization: `Bearer ${apiKey}` }) },
      body: JSON.stringify({ model, input }),
      redirect: 'manual',
      signal,
    });
    const body: unknown = await response.json().catch(() => undefined);
    if (!response.ok) throw new Error(`EMBEDDINGS_URL answered with status ${response.status}.`);

    const data = answer.safeParse(body).data?.data ?? [];
    if (data.length !== input.length || new Set(data.map(({ embedding }) => embedding.length)).size !== 1)
      throw new Error('EMBEDDINGS_URL did not give one embedding for each text.');
    return data.sort((a, b) => (a.index ?? 0) - (b.index ?? 0)).map(({ embedding }) => embedding);
  }

  return {
    model,
    minSimilarity: 0.4,
    embedSections,
    embedQuery: async (text, signal) => (await embedSections([text], signal))[0] ?? [],
  };
}
