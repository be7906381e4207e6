import type { ShapeFromTypeParam, TypeParam } from '@pothos/core';
import type { Requirement } from '../access/permissions.ts';
import type { Context, Transaction } from '../context.ts';
import type { DomainEvent } from '../events/publish.ts';
import type { Shape } from '../input/define.ts';
import { declareArguments, type Parsed } from './arguments.ts';
import { declareOnce, type Builder, type Types } from './builder.ts';

/** Tags a field whose value depends on who asks, so that users never share a subscription that selects it. */
export const PERSONAL = 'personal';

/** Tags a subscription that does work for one caller, and so is never shared. */
export const UNSHARED = 'unshared';

type Value<Type extends TypeParam<Types>> = ShapeFromTypeParam<Types, Type, false>;
type Awaitable<Result> = Result | Promise<Result>;

interface Operation<Type, Args> {
  description: string;
  type: Type;
  args?: Args;
}

/** Pothos cannot check a resolver against a type that is still generic. The signatures below do that instead. */
const erased = (type: TypeParam<Types>) => type;

/** Declares a root query field. It is nullable, so that one refusal or outage spares the rest of an answer. */
export function query<Type extends TypeParam<Types>, Args extends Shape>(
  builder: Builder,
  name: string,
  operation: Operation<Type, Args> & {
    permission: Requirement;
    /** Keeps it out of the public API: only `callSubgraph` reaches it. */
    isInternal?: boolean;
    resolve: (context: Context, args: Parsed<Args>) => Awaitable<Value<Type> | null>;
  },
): void {
  const { description, permission, type, resolve } = operation;
  const { args, parse } = declareArguments(builder, operation.args);
  declareOnce(builder, 'Query', () => builder.queryType({ description: 'Reads.' }));
  builder.queryField(name, (t) =>
    t.field({
      description,
      permission,
      args,
      type: erased(type),
      nullable: true,
      inaccessible: operation.isInternal,
      resolve: (_, given, context) => resolve(context, parse(given)),
    }),
  );
}

/** Declares a mutation. Its permission is checked, its arguments are validated, and it runs in one transaction. */
export function mutation<Type extends TypeParam<Types>, Args extends Shape>(
  builder: Builder,
  name: string,
  operation: Operation<Type, Args> & {
    permission: Requirement;
    /** Keeps it out of the public API: only `callSubgraph` reaches it. */
    isInternal?: boolean;
    resolve: (tx: Transaction, args: Parsed<Args>) => Promise<Value<Type>>;
  },
): void {
  stagedMutation(builder, name, {
    ...operation,
    resolve: (context, args) => context.transaction((tx) => operation.resolve(tx, args)),
  });
}

/** A mutation that first waits for an outside service, holding no lock, and then opens its own transaction. */
export function stagedMutation<Type extends TypeParam<Types>, Args extends Shape>(
  builder: Builder,
  name: string,
  operation: Operation<Type, Args> & {
    permission: Requirement;
    isInternal?: boolean;
    resolve: (context: Context, args: Parsed<Args>) => Promise<Value<Type>>;
  },
): void {
  const { description, permission, type, resolve } = operation;
  const { args, parse } = declareArguments(builder, operation.args);
  declareOnce(builder, 'Mutation', () =>
    builder.mutationType({ description: 'Writes. Each is one transaction.' }),
  );
  builder.mutationField(name, (t) =>
    t.field({
      description,
      permission,
      args,
      type: erased(type),
      inaccessible: operation.isInternal,
      resolve: (_, given, context) => resolve(context, parse(given)),
    }),
  );
}

function declareSubscriptionType(builder: Builder): void {
  declareOnce(builder, 'Subscription', () =>
    builder.subscriptionType({ description: 'Live changes, over graphql-ws.' }),
  );
}

/** Declares a subscription to the committed events of the caller's organisation. */
export function subscription<Type extends TypeParam<Types>, Args extends Shape, Item>(
  builder: Builder,
  name: string,
  operation: Operation<Type, Args> & {
    permission: Requirement;
    isPersonal?: boolean;
    /** Picks what to send for an event, or undefined to send nothing. */
    select: (event: DomainEvent, args: Parsed<Args>, context: Context) => Item | undefined;
    resolve: (context: Context, item: Item) => Awaitable<Value<Type>>;
  },
): void {
  const { description, permission, type, isPersonal, select, resolve } = operation;
  const { args, parse } = declareArguments(builder, operation.args);
  declareSubscriptionType(builder);
  builder.subscriptionField(name, (t) =>
    t.field({
      description,
      permission,
      args,
      type: erased(type),
      tag: isPersonal ? PERSONAL : undefined,
      subscribe(_, given, context) {
        const parsed = parse(given);
        return context.services.events.stream(context.organizationId, (event) =>
          select(event, parsed, context),
        );
      },
      resolve: (item, _, context) => resolve(context, item),
    }),
  );
}

/** Declares a subscription that streams the result of one caller's request, and ends. */
export function streamedOperation<Type extends TypeParam<Types>, Args extends Shape>(
  builder: Builder,
  name: string,
  operation: Operation<Type, Args> & {
    permission: Requirement;
    stream: (context: Context, args: Parsed<Args>) => Promise<AsyncIterable<Value<Type>>>;
  },
): void {
  const { description, permission, type, stream } = operation;
  const { args, parse } = declareArguments(builder, operation.args);
  declareSubscriptionType(builder);
  builder.subscriptionField(name, (t) =>
    t.field({
      description,
      permission,
      args,
      type: erased(type),
      tag: UNSHARED,
      subscribe: (_, given, context) => stream(context, parse(given)),
      resolve: (item) => item,
    }),
  );
}
