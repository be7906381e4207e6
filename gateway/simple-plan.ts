import type { FetchNode, PlanNode } from '@apollo/query-planner';
import type { FormattedExecutionResult } from 'graphql';
import type { Data } from './answer-shape.ts';
import type { Variables } from './subgraph-source.ts';

export type Send = (fetch: FetchNode, variables: Variables) => Promise<FormattedExecutionResult>;

/** Adds what it fetches to `data`. False means that the answer needs more care than this file takes. */
export type Step = (data: Data, variables: Variables, send: Send) => Promise<boolean>;

function objectsAt(value: unknown, path: readonly (string | number)[]): Data[] {
  let found = [value];
  for (const key of path)
    found = found
      .flatMap((item) => (key === '@' ? item : [(item as Data)[key]]))
      .filter((item) => item !== null);
  return found as Data[];
}

function isJoinedById({ requires = [] }: FetchNode): boolean {
  const [only, another] = requires;
  if (only?.kind !== 'InlineFragment' || another) return false;
  return (
    only.selections.map((field) => field.kind === 'Field' && !field.alias && field.name).join() ===
    '__typename,id'
  );
}

/** Two subgraphs that both give an object would need a deep merge. */
function merge(target: Data, fetched: Data | null | undefined): boolean {
  if (!fetched) return false;
  for (const key in fetched) {
    if (typeof target[key] === 'object') return false;
    target[key] = fetched[key];
  }
  return true;
}

function fetchStep(fetch: FetchNode, path: readonly (string | number)[]): Step | undefined {
  const isRoot = path.length === 0 && !fetch.requires;
  if (fetch.inputRewrites?.length || fetch.outputRewrites?.length || !(isRoot || isJoinedById(fetch)))
    return undefined;

  return async (data, given, send) => {
    const targets = objectsAt(data, path);
    if (targets.length === 0) return true;

    const variables: Variables = {};
    for (const name of fetch.variableUsages ?? [])
      if (Object.hasOwn(given, name)) variables[name] = given[name];
    if (!isRoot) variables.representations = targets.map(({ __typename, id }) => ({ __typename, id }));

    const answer = await send(fetch, variables);
    if (answer.errors) return false;
    const fetched = (isRoot ? [answer.data] : answer.data?._entities) as (Data | null)[];
    return targets.every((target, index) => merge(target, fetched[index]));
  };
}

/** A query plan that only joins entities by id, ready to run. Undefined for any other. */
export function simplePlan(node: PlanNode, path: readonly (string | number)[] = []): Step | undefined {
  if (node.kind === 'Fetch') return fetchStep(node, path);
  if (node.kind === 'Flatten') return simplePlan(node.node, [...path, ...node.path]);
  if (node.kind !== 'Sequence' && node.kind !== 'Parallel') return undefined;

  const steps = node.nodes.map((child) => simplePlan(child, path));
  if (!steps.every((step) => step !== undefined)) return undefined;
  if (node.kind === 'Parallel')
    return async (...given) => (await Promise.all(steps.map((step) => step(...given)))).every(Boolean);
  return async (...given) => {
    for (const step of steps) if (!(await step(...given))) return false;
    return true;
  };
}
