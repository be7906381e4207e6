import { QueryClient } from '@tanstack/react-query';
import { ApiError } from './client.ts';

export const queryClient = new QueryClient({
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
