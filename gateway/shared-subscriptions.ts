import { print, type FormattedExecutionResult } from 'graphql';
import { LRUCache } from 'lru-cache';
import { randomUUID } from 'node:crypto';
import { PERSONAL, UNSHARED } from '../platform/graphql/operations.ts';
import type { Logger } from '../platform/log.ts';
import { BoundedQueue, isStream } from '../platform/streams.ts';
import type { Federation, PlannedSubscription, Results } from './apollo.ts';
import type { Call } from './callers.ts';
import { formatError } from './format-error.ts';
import { checkLimits, type Operation } from './limits.ts';

const MAX_PENDING_RESULTS = 500;
const MAX_PLANS = 500;

type Queue = BoundedQueue<FormattedExecutionResult>;

interface Group {
  members: Set<Queue>;
  upstream: Promise<Results>;
}

/** `onBroken` is told when the subscriber would miss a result, just before its stream fails. */
export type Subscribe = (
  operation: Operation,
  call: Call,
  onBroken: (cause: unknown) => void,
) => Promise<Results>;

/** Subscribers who would get the same answers share one stream and one execution per event. */
export function shareSubscriptions(federation: Federation, log: Logger): Subscribe {
  const plans = new LRUCache<string, PlannedSubscription>({ max: MAX_PLANS });
  const groups = new Map<string, Group>();

  function disband(key: string, group: Group): void {
    if (groups.get(key) === group) groups.delete(key);
    void group.upstream.then(
      (upstream) => (isStream(upstream) ? upstream[Symbol.asyncIterator]().return?.() : undefined),
      () => undefined,
    );
  }

  async function broadcast({ members, upstream }: Group, { requestId }: Call): Promise<void> {
    try {
      const results = await upstream;
      if (isStream(results)) {
        for await (const { data, errors } of results) {
          const result = errors
            ? { data, errors: errors.map((error) => formatError(error, log, requestId)) }
            : { data };
          for (const member of members) member.push(result);
        }
      }
      for (const member of members) member.end();
    } catch (error) {
      for (const member of members) member.fail(error);
    }
  }

  return async (operation, { caller, requestId }, onBroken) => {
    const { document, variables } = operation;
    const name = operation.operation.name?.value;
    const selected = checkLimits(federation.schema, operation);
    const text = `${name} ${print(document)}`;
    const plan = plans.get(text) ?? federation.planSubscription(document, name);
    plans.set(text, plan);

    const selects = (tag: string) => [...selected].some((field) => federation.isTagged(field, tag));
    const isUnshared = selects(UNSHARED);
    // A shared execution runs as nobody in particular, so a field that forgot its tag fails and cannot leak.
    const userId = selects(PERSONAL) ? caller.userId : null;
    const key = JSON.stringify([
      caller.organizationId,
      [...caller.permissions].sort(),
      userId,
      text,
      variables,
      isUnshared && randomUUID(),
    ]);
    const nobody = { ...caller, userId, credential: null, address: undefined };
    const call = { caller: isUnshared ? caller : nobody, requestId };

    const existing = groups.get(key);
    const group = existing ?? { members: new Set<Queue>(), upstream: plan(variables, call) };
    const queue: Queue = new BoundedQueue(MAX_PENDING_RESULTS, (failure) => {
      group.members.delete(queue);
      if (group.members.size === 0) disband(key, group);
      if (failure) onBroken(failure);
    });
    group.members.add(queue);
    if (!existing) {
      groups.set(key, group);
      void broadcast(group, call);
    }

    const upstream = await group.upstream;
    return isStream(upstream) ? queue : upstream;
  };
}
