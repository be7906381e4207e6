import type { FieldMap, ObjectRef } from '@pothos/core';
import type { Requirement } from '../access/permissions.ts';
import { hasUpdatedAt } from '../database/scope.ts';
import type { Entity } from '../entities/entity.ts';
import type { Model, Row } from '../entities/model.ts';
import { declareOnce, type Builder, type Types } from './builder.ts';

export type EntityType<M extends Model> = ObjectRef<Types, Row<M>>;

export interface EntityTypeOptions<M extends Model> {
  description: string;
  /** For an entity that more callers may read than may hear of its changes. */
  permission?: Requirement;
  fields: (t: PothosSchemaTypes.ObjectFieldBuilder<Types, Row<M>>) => FieldMap;
}

/** The entity's GraphQL type, before or after `declareEntity`. Two features can so refer to each other. */
export function typeOf<M extends Model>(builder: Builder, entity: Entity<M>): EntityType<M> {
  return declareOnce(builder, entity.name, () => builder.objectRef<Row<M>>(entity.name));
}

/** Declares the type of an entity that this subgraph owns. `id`, `createdAt` and any `updatedAt` come with it. */
export function declareEntity<M extends Model>(
  builder: Builder,
  entity: Entity<M>,
  options: EntityTypeOptions<M>,
): EntityType<M> {
  const { description, permission = entity.permission, fields } = options;
  const type = typeOf(builder, entity);
  const common = type as unknown as ObjectRef<Types, { id: string; createdAt: Date; updatedAt?: Date }>;

  builder.objectType(common, {
    description,
    permission,
    fields: (t) => ({
      id: t.exposeID('id'),
      createdAt: t.expose('createdAt', { type: 'DateTime' }),
      ...(hasUpdatedAt(entity.name) && {
        updatedAt: t.field({ type: 'DateTime', resolve: (row) => row.updatedAt as Date }),
      }),
    }),
  });
  builder.objectFields(type, fields as never);
  builder.asEntity(common, {
    key: builder.selection<{ id: string }>('id'),
    resolveReference: ({ id }, context) => entity.load(context, id),
  });
  return type;
}

export interface Reference {
  id: string;
}

/** Another subgraph's entity, of which this one knows the id. Fields can be added to it. */
export function foreignType(
  builder: Builder,
  name: Model,
  permission: Requirement = 'directory:read',
): ObjectRef<Types, Reference> {
  return declareOnce(builder, name, () => {
    const type = builder
      .objectRef<Reference>(name)
      .implement({ permission, fields: (t) => ({ id: t.exposeID('id') }) });
    builder.asEntity(type, {
      key: builder.selection<Reference>('id'),
      resolveReference: ({ id }) => ({ id }),
    });
    return type;
  });
}

export function referenceTo(id: string | null): Reference | null {
  return id ? { id } : null;
}
