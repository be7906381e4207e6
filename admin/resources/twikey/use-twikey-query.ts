import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { type Document, request } from '../../api/client.ts';

/** Twikey limits its lookups, so one is neither retried nor repeated when the window gets the focus. */
export function useTwikeyQuery<Result, Variables>(
  document: Document<Result, Variables>,
  variables: NoInfer<Variables>,
): UseQueryResult<Result> {
  return useQuery({
    queryKey: [document.toString(), variables],
    queryFn: () => request(document, variables),
    retry: false,
    refetchOnWindowFocus: false,
  });
}
