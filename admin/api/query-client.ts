import { QueryClient, type QueryKey, type SetDataOptions } from '@tanstack/react-query';
import { ApiError } from './client.ts';

/**
 * React-admin lets a list's row stand in for a record that has not loaded yet. Rows can be lighter than
 * records, so this cache refuses that: a screen gets its whole record or none.
 */
class WholeRecordCache extends QueryClient {
  override setQueryData(key: QueryKey, updater: unknown, options?: SetDataOptions): never {
    const isStandIn = key[1] === 'getOne' && typeof updater === 'function' && !this.getQueryData(key);
    // The base method's result is generic in a way that no override can restate.
    return (isStandIn ? undefined : super.setQueryData(key, updater, options)) as never;
  }
}

export const queryClient = new WholeRecordCache({
  defaultOptions: {
    queries: {
      // A refusal will not change by asking again.
      retry: (failures, error) => failures < 3 && !(error instanceof ApiError && error.code),
      refetchOnWindowFocus: false,
    },
    // A write fails at once when offline, with the form still open, rather than wait unseen.
    mutations: { networkMode: 'always' },
  },
});
