const MIN_OVERLAP = 0.5;
const MAX_WORDINGS = 5;

export interface Wording {
  text: string;
  /** Of the words that carry meaning. */
  stems: string[];
  emptySearches: number;
  unsureAnswers: number;
  lastAskedAt: Date;
}

export interface Topic {
  title: string;
  wordings: string[];
  emptySearches: number;
  unsureAnswers: number;
  lastAskedAt: Date;
}

export const countOf = (asked: Wording | Topic): number => asked.emptySearches + asked.unsureAnswers;

/** Jaccard's index. Two texts without a stem share nothing. */
function overlap(some: Set<string>, others: Set<string>): number {
  const shared = [...some].filter((stem) => others.has(stem)).length;
  return shared === 0 ? 0 : shared / (some.size + others.size - shared);
}

/**
 * The commonest wording founds a topic, and the others join the first whose founder shares half their stems.
 * Comparing with the founder alone keeps a chain of near matches from joining unrelated questions.
 */
export function groupIntoTopics(wordings: Wording[]): Topic[] {
  const groups: { stems: Set<string>; topic: Topic }[] = [];

  for (const { text, stems: all, ...asked } of wordings.toSorted((a, b) => countOf(b) - countOf(a))) {
    const stems = new Set(all);
    const topic = groups.find((group) => overlap(stems, group.stems) >= MIN_OVERLAP)?.topic;
    if (!topic) {
      groups.push({ stems, topic: { title: text, wordings: [text], ...asked } });
      continue;
    }
    if (topic.wordings.length < MAX_WORDINGS) topic.wordings.push(text);
    topic.emptySearches += asked.emptySearches;
    topic.unsureAnswers += asked.unsureAnswers;
    if (asked.lastAskedAt > topic.lastAskedAt) topic.lastAskedAt = asked.lastAskedAt;
  }
  return groups.map(({ topic }) => topic).sort((a, b) => countOf(b) - countOf(a));
}
