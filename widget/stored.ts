type Area = 'localStorage' | 'sessionStorage';

/** Storage may be forbidden or full. Nothing here depends on it. */
export function withStorage<Result>(area: Area, use: (storage: Storage) => Result): Result | undefined {
  try {
    return use(window[area]);
  } catch {
    return undefined;
  }
}

/** A value that outlives the page where the browser allows that, and else lasts as long as the page. */
export class Stored<Value extends object> {
  readonly #area: Area;
  readonly #key: string;
  readonly #initial: Value;
  #unsaved: Value | undefined;

  constructor(area: Area, key: string, initial: Value) {
    this.#area = area;
    this.#key = key;
    this.#initial = initial;
  }

  /** Read each time, because another tab may have written. */
  get value(): Value {
    const saved = withStorage(this.#area, (storage): unknown => JSON.parse(storage.getItem(this.#key) ?? ''));
    const isUsable = saved instanceof Object && Array.isArray(saved) === Array.isArray(this.#initial);
    return this.#unsaved ?? (isUsable ? (saved as Value) : this.#initial);
  }

  set value(value: Value) {
    this.#unsaved = value;
    withStorage(this.#area, (storage) => {
      storage.setItem(this.#key, JSON.stringify(value));
      this.#unsaved = undefined;
    });
  }
}

/** Removes what is stored under `key` and a name. */
export function forgetStored(key: string): void {
  for (const area of ['localStorage', 'sessionStorage'] as const)
    withStorage(area, (storage) => {
      for (const name of Object.keys(storage)) if (name.startsWith(`${key} `)) storage.removeItem(name);
    });
}
