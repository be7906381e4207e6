import type { Permission } from '../access/permissions.ts';
import type { Transaction } from '../context.ts';
import { lockName } from '../database/lock.ts';
import type { Entity } from '../entities/entity.ts';
import type { Changes, Model, NewRow, Row } from '../entities/model.ts';
import { input, updateInput, type Shape } from '../input/define.ts';
import { id } from '../input/fields.ts';
import { inWords } from '../names.ts';
import type { Parsed } from './arguments.ts';
import type { Builder } from './builder.ts';
import { declareEntity, type EntityType, type EntityTypeOptions } from './entity-types.ts';
import { declareReads, type List, type ListOptions } from './lists.ts';
import { mutation } from './operations.ts';

interface ReferenceTable<
  M extends Model,
  Fields extends Shape,
  Filter extends Shape,
  SortField extends string,
> extends EntityTypeOptions<M> {
  writePermission: Permission;
  /** The columns that can be written. */
  input: Fields & (Parsed<Fields> extends NewRow<M> ? unknown : 'The input does not fit the table.');
  list?: ListOptions<M, Filter, SortField>;
  /** Runs before a create or an update, to make room for the values. `current` is null on a create. */
  beforeSave?: (tx: Transaction, values: Changes<M>, current: Row<M> | null) => Promise<void>;
  beforeDelete?: (tx: Transaction, row: Row<M>) => Promise<void>;
}

/** Gives a plain table its type, read, list, create, update and delete, with audit entries and events. */
export function declareReferenceTable<
  M extends Model,
  Fields extends Shape,
  Filter extends Shape,
  SortField extends string = never,
>(
  builder: Builder,
  entity: Entity<M>,
  table: ReferenceTable<M, Fields, Filter, SortField>,
): { type: EntityType<M>; list: List<M> } {
  const { writePermission: permission, beforeSave, beforeDelete } = table;
  const { name } = entity;
  const noun = inWords(name);
  const fields: Shape = table.input;
  const type = declareEntity(builder, entity, table);
  const list = declareReads(builder, entity, table.list);

  // Writes take turns, so that a hook can keep a rule that spans rows, such as "one default".
  const takeTurn = (tx: Transaction) => lockName(tx, entity.table);

  mutation(builder, `create${name}`, {
    description: `Adds one ${noun}.`,
    permission,
    type,
    args: { input: input(`Create${name}Input`, `A new ${noun}.`, fields) },
    async resolve(tx, args) {
      const values = args.input as NewRow<M>;
      await takeTurn(tx);
      await beforeSave?.(tx, values, null);
      return (await entity.create(tx, values)) as never;
    },
  });

  mutation(builder, `update${name}`, {
    description: `Changes one ${noun}.`,
    permission,
    type,
    args: { id, input: updateInput(`Update${name}Input`, fields) },
    async resolve(tx, args) {
      const changes = args.input as Changes<M>;
      await takeTurn(tx);
      const current = await entity.lock(tx, args.id);
      await beforeSave?.(tx, changes, current);
      return (await entity.update(tx, current, changes)) as never;
    },
  });

  mutation(builder, `delete${name}`, {
    description: `Deletes one ${noun}, and returns its id.`,
    permission,
    type: 'ID',
    args: { id },
    async resolve(tx, args) {
      await takeTurn(tx);
      const row = await entity.lock(tx, args.id);
      await beforeDelete?.(tx, row);
      return entity.delete(tx, row);
    },
  });

  return { type, list };
}
