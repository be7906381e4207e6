import { DangerousChangeType, findBreakingChanges, findDangerousChanges, type GraphQLSchema } from 'graphql';

/** What would stop a program written against `before` from working, or change what it gets, in sentences. */
export function breakingChanges(before: GraphQLSchema, after: GraphQLSchema): string[] {
  const changedDefaults = findDangerousChanges(before, after).filter(
    ({ type }) => type === DangerousChangeType.ARG_DEFAULT_VALUE_CHANGE,
  );
  return [...findBreakingChanges(before, after), ...changedDefaults].map(({ description }) => description);
}
