import type { Permission } from '../access/permissions.ts';
import type { Context, Transaction } from '../context.ts';
import { sql } from '../database/scope.ts';
import { notFound } from '../errors.ts';
import { publish, type DomainEvent } from '../events/publish.ts';
import { loadOne, type Load } from '../loader.ts';
import { inWords } from '../names.ts';
import { sharedFetch } from '../shared-fetch.ts';
import { changedColumns, writeAuditEntry } from './audit.ts';
import {
  findRows,
  tableOf,
  type Changes,
  type Column,
  type Model,
  type NewRow,
  type Row,
  type Where,
} from './model.ts';
import { searchTextOf } from './search-text.ts';

interface Definition<M extends Model> {
  /** The Prisma model, which is also the GraphQL type. */
  model: M;
  table: string;
  /** Who may read it, and hear of its changes. */
  permission: Permission;
  /** What the audit log calls a row. */
  label: (row: Row<M>) => string;
  /** The columns that feed `searchText`, and so the `q` filter. The first is the one it sorts by. */
  search?: Column<M>[];
  secrets?: Column<M>[];
  /** Hides rows from a caller, on every read that goes through the entity. */
  visibleTo?: (context: Context) => Where<M>;
  /** False for rows that are no business record: their changes are announced, but not logged. */
  isAudited?: boolean;
  /** True keeps its changes out of `recordChanged`, which everyone with the permission hears. */
  isPersonal?: boolean;
}

type States = Record<'before' | 'after', Record<string, unknown>>;

/** A table, with the reads and writes that every table needs. Each write is audited and announced. */
export class Entity<M extends Model> {
  readonly name: M;
  readonly table: string;
  readonly permission: Permission;
  readonly isSearchable: boolean;

  readonly #load: Load<Row<M> | null>;

  constructor(private readonly definition: Definition<M>) {
    this.name = definition.model;
    this.table = definition.table;
    this.permission = definition.permission;
    this.isSearchable = definition.search !== undefined;

    const fetch = (context: Context, ids: string[]) =>
      findRows(context, this, { where: this.visible(context, { id: { in: ids } }) });
    this.#load = loadOne<Row<M>>(definition.visibleTo ? fetch : sharedFetch(fetch), (row) => row.id);
  }

  /** The given conditions, narrowed to what the caller may see. */
  visible(context: Context, ...conditions: object[]): Where<M> {
    return { AND: [this.definition.visibleTo?.(context) ?? {}, ...conditions] };
  }

  /** Null if the row is missing, hidden or another organisation's. Batched within a request. */
  load(context: Context, id: string | null | undefined): Promise<Row<M> | null> {
    return id ? this.#load(context, id) : Promise.resolve(null);
  }

  /** `path` names the input field that the id came from. */
  async require(context: Context, id: string, path?: string): Promise<Row<M>> {
    const row = await this.load(context, id);
    if (!row) throw notFound(`No such ${inWords(this.name)}.`, path);
    return row;
  }

  /** Checks an optional id in an input. */
  async requireIfGiven(
    context: Context,
    id: string | null | undefined,
    path: string,
  ): Promise<Row<M> | null> {
    return id ? this.require(context, id, path) : null;
  }

  /** The row as it is now, kept from other writers until the transaction ends. */
  async lock(tx: Transaction, id: string, path?: string): Promise<Row<M>> {
    await this.#hold(tx, id);
    return this.require(tx, id, path);
  }

  /** For a job, whose row may have been deleted since it was queued. */
  async lockIfPresent(tx: Transaction, id: string): Promise<Row<M> | null> {
    await this.#hold(tx, id);
    return this.load(tx, id);
  }

  async #hold(tx: Transaction, id: string): Promise<void> {
    await tx.db.$sql(
      (own) => sql`select 1 from ${own(this)} locked where id = ${id}::uuid for no key update`,
    );
  }

  async create(tx: Transaction, values: NewRow<M>, action = 'created'): Promise<Row<M>> {
    const row = await tableOf(tx.db, this.name).create({ data: { ...values, ...this.#searchText(values) } });
    await this.#record(tx, 'CREATED', action, row, { before: {}, after: row });
    return row;
  }

  /** Takes the row that `lock` gave. Undefined leaves a column alone; changing nothing writes nothing. */
  async update(tx: Transaction, before: Row<M>, changes: Changes<M>, action = 'updated'): Promise<Row<M>> {
    const columns = changedColumns(before, changes);
    if (columns.length === 0) return before;

    const data = Object.fromEntries(Object.entries(changes).filter(([column]) => columns.includes(column)));
    const isTextChanged = this.definition.search?.some((column) => columns.includes(column));
    const after = await tableOf(tx.db, this.name).update({
      where: { id: before.id },
      data: { ...data, ...(isTextChanged && this.#searchText({ ...before, ...data })) },
    });
    await this.#record(tx, 'UPDATED', action, after, { before, after });
    return after;
  }

  async delete(tx: Transaction, row: Row<M>, action = 'deleted'): Promise<string> {
    await tableOf(tx.db, this.name).delete({ where: { id: row.id } });
    await this.#record(tx, 'DELETED', action, row, { before: row, after: {} });
    return row.id;
  }

  /** For a change that is kept in another table, such as a team's members. */
  async recordChange(tx: Transaction, row: Row<M>, action: string, states: States): Promise<void> {
    await this.#record(tx, 'UPDATED', action, row, states);
  }

  /** Tells subscribers and listeners of a change, and logs nothing. */
  async announce(
    tx: Transaction,
    row: Row<M>,
    action: string,
    kind: DomainEvent['kind'] = 'UPDATED',
  ): Promise<void> {
    const permission = this.definition.isPersonal ? undefined : this.permission;
    await publish(tx, { entity: this.name, id: row.id, kind, action, links: linksOf(row), permission }, row);
  }

  #searchText(values: Record<string, unknown>): { searchText?: string } {
    const { search } = this.definition;
    return search ? { searchText: searchTextOf(search.map((column) => values[column])) } : {};
  }

  async #record(
    tx: Transaction,
    kind: DomainEvent['kind'],
    action: string,
    row: Row<M>,
    states: States,
  ): Promise<void> {
    const { label, secrets = [], isAudited = true } = this.definition;
    if (isAudited) {
      await writeAuditEntry(tx, {
        entityType: this.name,
        entityId: row.id,
        entityLabel: label(row),
        action,
        secrets,
        ...states,
      });
    }
    await this.announce(tx, row, action, kind);
  }
}

const UUID = /^[0-9a-f-]{36}$/;

function linksOf(row: object): Record<string, string> {
  const links = Object.entries(row).filter(
    (entry): entry is [string, string] =>
      entry[0].endsWith('Id') && entry[0] !== 'organizationId' && UUID.test(String(entry[1])),
  );
  return Object.fromEntries(links);
}
