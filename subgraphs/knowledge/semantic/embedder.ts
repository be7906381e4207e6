import type { Services } from '../../../platform/services.ts';
import { builtInEmbedder } from './built-in.ts';
import { endpointEmbedder } from './endpoint.ts';

/** Turns texts into vectors that lie close together when the texts mean the same. */
export interface Embedder {
  /** Stored with each vector. Vectors of another model are made again. */
  model: string;
  /** The only language that it knows, if it knows just one. */
  language?: string;
  /** A cosine below this is no evidence that two texts are related. */
  minSimilarity: number;
  embedQuery(text: string, signal: AbortSignal): Promise<number[]>;
  embedSections(texts: string[], signal: AbortSignal): Promise<number[][]>;
}

/** The operator's endpoint, or else the built-in model if it is installed and on. */
export function embedderOf(services: Services): Embedder | undefined {
  const { embeddings, hasBuiltInEmbeddings } = services.settings;
  if (embeddings) return endpointEmbedder(embeddings);
  return hasBuiltInEmbeddings ? services.stateOf(builtInEmbedder) : undefined;
}
