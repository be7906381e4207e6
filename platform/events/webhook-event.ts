import type { Context, Transaction } from '../context.ts';
import type { Entity } from '../entities/entity.ts';
import type { Model, Row } from '../entities/model.ts';

type Data = Record<string, string | number | boolean | null>;

/** A change that outside programs can hear of. Once released, its name and its fields stay. */
export interface WebhookEvent {
  name: string;
  description: string;
  entity: string;
  actions: string[];
  /** The keys of its data. */
  fields: string[];
  /** Null when this change is not such an event after all. */
  dataOf(tx: Transaction, row: object): Promise<Data | null>;
}

type Reader<M extends Model, Value> = (row: Row<M>, tx: Transaction) => Value | Promise<Value>;

/** Each field of an event's data, and how it is read from the row as the change left it. */
export type WebhookFields<M extends Model> = Record<string, Reader<M, Data[string]>>;

interface Definition<M extends Model> {
  description: string;
  actions: string[];
  when?: Reader<M, boolean>;
  /** In place of the fields that the entity's other events share. */
  fields?: WebhookFields<M>;
}

export const ID_ONLY = { id: ({ id }: { id: string }): string => id };

/** Declares an entity's events, by name. */
export function webhookEventsOf<M extends Model>(
  entity: Entity<M>,
  shared: WebhookFields<M>,
  events: Record<string, Definition<M>>,
): WebhookEvent[] {
  return Object.entries(events).map(([name, { description, actions, when, fields = shared }]) => ({
    name,
    description,
    actions,
    entity: entity.name,
    fields: Object.keys(fields),
    async dataOf(tx, changed) {
      const row = changed as Row<M>;
      if (when && !(await when(row, tx))) return null;

      const data: Data = {};
      for (const [field, read] of Object.entries(fields)) data[field] = await read(row, tx);
      return data;
    },
  }));
}

export function webhookCatalogue({ services }: Context): WebhookEvent[] {
  return services.subgraphs.flatMap(({ webhookEvents = [] }) => webhookEvents);
}
