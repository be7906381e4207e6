/** Other requests get their turn between batches. */
const BATCH_SIZE = 100;

interface Source {
  /** Every row that there is now, with something that changes whenever the row does. */
  stamps: { id: string; stamp: string }[];
  read: (ids: string[]) => Promise<void>;
  forget: (id: string) => void;
}

/** Keeps a copy of some rows up to date by reading only those that have changed. */
export class Replica {
  readonly #stamps = new Map<string, string>();

  async follow({ stamps, read, forget }: Source): Promise<void> {
    const present = new Set(stamps.map(({ id }) => id));
    for (const id of this.#stamps.keys()) {
      if (present.has(id)) continue;
      forget(id);
      this.#stamps.delete(id);
    }

    const changed = stamps.filter(({ id, stamp }) => this.#stamps.get(id) !== stamp);
    for (let from = 0; from < changed.length; from += BATCH_SIZE) {
      const batch = changed.slice(from, from + BATCH_SIZE);
      await read(batch.map(({ id }) => id));
      for (const { id, stamp } of batch) this.#stamps.set(id, stamp);
    }
  }
}
