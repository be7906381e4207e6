import type { ArticleStatus, ArticleVisibility } from '../../../platform/database/generated/client.ts';
import { posting, slotOf } from './postings.ts';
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
  /** Of its title and keywords. */
  title: Word[];
  /** In order, without stop words. */
  body: Word[];
  titleLength: number;
  bodyLength: number;
}

const isTelling = (word: Word) => word.stems.length > 0;

/** Which of an organisation's articles have which words. */
export class WordIndex {
  /** By slot. A removed article leaves a hole, which the next one fills. */
  readonly entries: (Entry | undefined)[] = [];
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

  /** Stop words are kept in the title only, so that "IT" can still find "Contact IT". */
  put(facts: Facts, title: Word[], wholeBody: Word[]): void {
    this.remove(facts.id);
    const slot = this.#freeSlots.pop() ?? this.entries.length;
    const body = wholeBody.filter(isTelling);
    const entry = { ...facts, slot, title, body, titleLength: title.length, bodyLength: wholeBody.length };
    this.entries[slot] = entry;
    this.#byId.set(entry.id, entry);

    const inBody = new Map(title.map((word) => [word, 0]));
    for (const word of body) inBody.set(word, (inBody.get(word) ?? 0) + 1);
    const inTitle = new Map<Word, number>();
    for (const word of title) inTitle.set(word, (inTitle.get(word) ?? 0) + 1);
    for (const [word, count] of inBody) word.postings.push(posting(slot, inTitle.get(word) ?? 0, count));
  }

  remove(id: string): void {
    const entry = this.#byId.get(id);
    if (!entry) return;
    for (const { postings } of new Set([...entry.title, ...entry.body])) {
      postings.splice(
        postings.findLastIndex((packed) => slotOf(packed) === entry.slot),
        1,
      );
    }
    this.entries[entry.slot] = undefined;
    this.#byId.delete(id);
    this.#freeSlots.push(entry.slot);
  }
}
