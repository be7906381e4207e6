import SchemaBuilder, {
  BasePlugin,
  type FieldNullability,
  type InputFieldMap,
  type PothosOutputFieldConfig,
  type SchemaTypes,
  type TypeParam,
} from '@pothos/core';
import type { GraphQLFieldResolver } from 'graphql';
import { requirePermission } from '../access/caller.ts';
import type { Requirement } from '../access/permissions.ts';
import type { Context } from '../context.ts';

/* eslint-disable @typescript-eslint/no-namespace, @typescript-eslint/no-unused-vars --
   Pothos plugins add their options by merging into these interfaces, type parameters and all. */
declare global {
  namespace PothosSchemaTypes {
    interface Plugins<Types extends SchemaTypes> {
      permission: PermissionPlugin<Types>;
    }
    interface ObjectTypeOptions<Types extends SchemaTypes = SchemaTypes, Shape = unknown> {
      /** What a field of this type needs, unless it declares otherwise. */
      permission?: Requirement;
    }
    interface FieldOptions<
      Types extends SchemaTypes = SchemaTypes,
      ParentShape = unknown,
      Type extends TypeParam<Types> = TypeParam<Types>,
      Nullable extends FieldNullability<Type> = FieldNullability<Type>,
      Args extends InputFieldMap = InputFieldMap,
      ResolveShape = unknown,
      ResolveReturnShape = unknown,
    > {
      permission?: Requirement;
    }
  }
}
/* eslint-enable */

type Resolver<Types extends SchemaTypes> = GraphQLFieldResolver<unknown, Types['Context'], object>;

/** Checks each field's permission before it resolves, and fails the build for a field that has none. */
class PermissionPlugin<Types extends SchemaTypes> extends BasePlugin<Types> {
  override wrapResolve(resolve: Resolver<Types>, field: PothosOutputFieldConfig<Types>): Resolver<Types> {
    const requirement = this.requirementOf(field);
    if (requirement === 'public') return resolve;

    return (parent, args, context, info) => {
      requirePermission((context as Context).caller, requirement);
      return resolve(parent, args, context, info);
    };
  }

  override wrapSubscribe(subscribe: Resolver<Types> | undefined, field: PothosOutputFieldConfig<Types>) {
    return subscribe && this.wrapResolve(subscribe, field);
  }

  private requirementOf({ name, parentType, pothosOptions }: PothosOutputFieldConfig<Types>): Requirement {
    const parent = this.buildCache.getTypeConfig(parentType);
    const requirement =
      pothosOptions.permission ?? (parent.kind === 'Object' ? parent.pothosOptions.permission : undefined);
    if (!requirement) throw new Error(`${parentType}.${name} declares no permission.`);
    return requirement;
  }
}

SchemaBuilder.registerPlugin('permission', PermissionPlugin);

export const permissionPlugin = 'permission';
