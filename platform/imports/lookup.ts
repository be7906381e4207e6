import type { Context } from '../context.ts';
import type { Customer } from '../database/generated/client.ts';
import { fold } from '../entities/search-text.ts';
import { conflict, notFound } from '../errors.ts';
import { line } from '../input/fields.ts';
import { column } from './importer.ts';

const keyOf = (text: string) => fold(text).replace(/\s+/g, ' ');

/** Finds records by the names that people write for them, whatever the case and accents. */
export class Lookup<Item extends { id: string }> {
  readonly #items = new Map<string, Item[]>();

  constructor(
    private readonly noun: string,
    items: Item[],
    private readonly namesOf: (item: Item) => (string | null)[],
  ) {
    for (const item of items) this.add(item);
  }

  add(item: Item): Item {
    const keys = [item.id, ...this.namesOf(item)].flatMap((name) => (name ? keyOf(name) : []));
    for (const key of new Set(keys))
      this.#items.set(key, [...this.all(key).filter(({ id }) => id !== item.id), item]);
    return item;
  }

  all(name: string | undefined): Item[] {
    return (name && this.#items.get(keyOf(name))) || [];
  }

  /** Refuses to choose between several. `column` is where the name stands. */
  find(
    name: string | undefined,
    column: string,
    fits: (item: Item) => boolean = () => true,
  ): Item | undefined {
    const [item, another] = this.all(name).filter(fits);
    if (another)
      throw conflict(`More than one ${this.noun} is known as "${name}". Give its id instead.`, column);
    return item;
  }

  /** Undefined only for an empty cell. */
  require(name: string | undefined, column: string): Item | undefined {
    const item = this.find(name, column);
    if (name !== undefined && !item) throw notFound(`There is no ${this.noun} "${name}".`, column);
    return item;
  }
}

export async function lookUpCustomers({
  db,
}: Context): Promise<Lookup<Pick<Customer, 'id' | 'name' | 'vatNumber'>>> {
  const all = await db.customer.findMany({ select: { id: true, name: true, vatNumber: true } });
  return new Lookup('customer', all, ({ name, vatNumber }) => [name, vatNumber]);
}

export const customerColumn = column(
  line(200),
  'text',
  'customer.name, customerId, company, company name, organisation, organization, client, klant',
);
