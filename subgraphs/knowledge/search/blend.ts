import type { Entry } from './word-index.ts';

interface Evidence {
  /** By slot. */
  wordScores: Float64Array;
  /** Undefined for an article that has no vectors yet. */
  similarityOf: (entry: Entry) => number | undefined;
  /** An article that has no word of the query is a hit only from this similarity on. */
  minSimilarity: number;
  semanticWeight: number;
}

/**
 * Scales both scores to run from 0 to 1, and takes their weighted mean. Unlike a fusion of ranks, this keeps
 * how far ahead the best match by words is. An article that is not embedded yet goes by its words alone.
 */
export function blend(entries: Entry[], evidence: Evidence): Float64Array {
  const { wordScores, minSimilarity, semanticWeight } = evidence;
  const similarities = entries.map(evidence.similarityOf);
  const known = similarities.filter((similarity) => similarity !== undefined);
  const least = known.reduce((min, each) => Math.min(min, each), minSimilarity);
  const most = known.reduce((max, each) => Math.max(max, each), minSimilarity);
  const bestByWords = wordScores.reduce((max, each) => Math.max(max, each), 0) || 1;

  const scores = new Float64Array(wordScores.length);
  entries.forEach(({ slot }, place) => {
    const words = (wordScores[slot] ?? 0) / bestByWords;
    const similarity = similarities[place];
    if (words === 0 && (similarity ?? -1) < minSimilarity) return;
    const meaning = similarity === undefined ? words : (similarity - least) / (most - least || 1);
    scores[slot] = (1 - semanticWeight) * words + semanticWeight * meaning;
  });
  return scores;
}
