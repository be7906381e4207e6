import { graphql } from '../../api/generated/gql.ts';
import { useLiveQuery } from '../../api/live.ts';
import { useCan } from '../../api/session.ts';

const CAN_TRANSLATE = graphql(`
  query CanTranslate {
    canTranslate
  }
`);

export function useCanTranslate(): boolean {
  const hasModel = useLiveQuery(CAN_TRANSLATE, {}, { refreshOn: [] }).data?.canTranslate ?? false;
  return useCan('support:write') && hasModel;
}
