import { keepPreviousData, useQuery, type Query, type UseQueryResult } from '@tanstack/react-query';
import { useEffect, useState } from 'react';
import { ANY_TYPE } from '../shell/define.ts';
import { findResource } from '../shell/features.ts';
import { request, type Document } from './client.ts';
import { graphql } from './generated/gql.ts';
import { queryClient } from './query-client.ts';
import { fetchStatus, restartAt } from './session.ts';
import { socket, useSubscription } from './socket.ts';

const RECORD_CHANGED = graphql(`
  subscription RecordChanged {
    recordChanged {
      entityType
    }
  }
`);

/** Changes that come within this many milliseconds cost one refetch. */
const GATHER_FOR = 250;
const ACCESS_ENDED = 4403;

const changedTypes = new Set<string>();

function typesShownBy({ queryKey, meta }: Query): string[] {
  const resource = findResource(String(queryKey[0]));
  return resource ? [resource.type, ...(resource.refreshOn ?? [])] : ((meta?.refreshOn ?? []) as string[]);
}

/** Refetches whatever shows records of this type. */
export function refresh(type: string): void {
  if (changedTypes.size === 0) {
    setTimeout(() => {
      const types = new Set([ANY_TYPE, ...changedTypes]);
      changedTypes.clear();
      void queryClient.invalidateQueries({
        predicate: (query) => typesShownBy(query).some((shown) => types.has(shown)),
      });
    }, GATHER_FOR);
  }
  changedTypes.add(type);
}

/** Keeps every list and open record current. Returns false while the connection is lost. */
export function useLiveUpdates(): boolean {
  const [isConnected, setConnected] = useState(true);
  useSubscription(RECORD_CHANGED, {}, ({ recordChanged }) => refresh(recordChanged.entityType));

  useEffect(() => {
    const stops = [
      // Events are not replayed, so whatever was fetched before this connection may be behind.
      socket.on('connected', () => {
        setConnected(true);
        setTimeout(
          () => void queryClient.invalidateQueries({ predicate: (query) => typesShownBy(query).length > 0 }),
          GATHER_FOR,
        );
      }),
      socket.on('closed', (event) => {
        setConnected(false);
        if ((event as CloseEvent).code === ACCESS_ENDED) {
          void fetchStatus().then(({ isSignedIn }) => isSignedIn || restartAt('/login'));
        }
      }),
    ];
    return () => stops.forEach((stop) => stop());
  }, []);

  return isConnected;
}

interface LiveOptions {
  refreshOn: string[];
  enabled?: boolean;
  keepsPrevious?: boolean;
  /** Also runs it after so many milliseconds, for what changes with time alone. */
  every?: number;
}

/** A query that runs again when a record of one of the `refreshOn` types changes. */
export function useLiveQuery<Result, Variables>(
  document: Document<Result, Variables>,
  variables: NoInfer<Variables>,
  { refreshOn, enabled, keepsPrevious, every }: LiveOptions,
): UseQueryResult<Result> {
  return useQuery({
    queryKey: [document.toString(), variables],
    queryFn: () => request(document, variables),
    placeholderData: keepsPrevious ? keepPreviousData : undefined,
    meta: { refreshOn },
    enabled,
    refetchInterval: every,
  });
}
