import type { ArticleStatus, ArticleVisibility } from '../../../platform/database/generated/client.ts';
import { byField, FIELDS, posting, slotOf, type Field } from './postings.ts';
import { Vocabulary, type Word } from './vocabulary.ts';

/** What a search can be narrowed by. */
export interface Facts {
  id: string;
  status: ArticleStatus;
  visibility: ArticleVisibility;
  language: string;
  collectionId: string | null;
}

export interface Entry extends Facts {
  slot: number;
  /** In order. Stop words are left out of the body only, so that "IT" can still find "Contact IT". */
  words: Record<Field, Word[]>;
  lengths: Record<Field, number>;
}

/** Which of an organisation's articles have which words. */
export class WordIndex {
  /** By slot. A removed article leaves a hole, which the next one fills. */
  readonly entries: (Entry | undefined)[] = [];
  /** Goes up with every change. */
  version = 0;
  readonly #byId = new Map<string, Entry>();
  readonly #freeSlots: number[] = [];
  readonly #vocabularies = new Map<string, Vocabulary>();

  vocabulary(dictionary: string): Vocabulary {
    const vocabulary = this.#vocabularies.get(dictionary) ?? new Vocabulary(dictionary);
    this.#vocabularies.set(dictionary, vocabulary);
    return vocabulary;
  }

  where(isWanted: (entry: Entry) => boolean): Entry[] {
    return this.entries.filter((entry): entry is Entry => entry !== undefined && isWanted(entry));
  }

  put(facts: Facts, all: Record<Field, Word[]>): void {
    this.remove(facts.id);
    const slot = this.#freeSlots.pop() ?? this.entries.length;
    const { id, status, visibility, language, collectionId } = facts;
    const words = {
      title: all.title,
      keywords: all.keywords,
      body: all.body.filter(({ stems }) => stems.length > 0),
    };
    const lengths = byField((field) => all[field].length);
    // Spelt out: objects made by spreading each get a shape of their own, which made searches five times slower.
    const entry = { id, status, visibility, language, collectionId, slot, words, lengths };
    this.entries[slot] = entry;
    this.#byId.set(entry.id, entry);
    this.version += 1;

    for (const field of FIELDS) {
      const counts = new Map<Word, number>();
      for (const word of words[field]) counts.set(word, (counts.get(word) ?? 0) + 1);
      for (const [word, count] of counts) (word.postings[field] ??= []).push(posting(slot, count));
    }
  }

  remove(id: string): void {
    const entry = this.#byId.get(id);
    if (!entry) return;
    for (const field of FIELDS) {
      for (const word of new Set(entry.words[field])) {
        const postings = word.postings[field] ?? [];
        const place = postings.findLastIndex((packed) => slotOf(packed) === entry.slot);
        postings.splice(place, 1);
      }
    }
    this.entries[entry.slot] = undefined;
    this.#byId.delete(id);
    this.version += 1;
    this.#freeSlots.push(entry.slot);
  }
}
