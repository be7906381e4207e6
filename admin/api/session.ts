import { useSuspenseQuery } from '@tanstack/react-query';
import { call, request } from './client.ts';
import { graphql } from './generated/gql.ts';
import { queryClient } from './query-client.ts';

const SESSION = graphql(`
  query Session {
    me {
      id
      name
      email
      role
      language
    }
    myPermissions
    organization {
      id
      name
      slug
      currency
      timeZone
      language
    }
  }
`);

export interface Status {
  needsSetUp: boolean;
  isSignedIn: boolean;
  sendsMail: boolean;
  singleSignOn?: { label: string | null; url: string };
}

export function fetchStatus(): Promise<Status> {
  return call('/auth/status');
}

async function fetchSession() {
  const { isSignedIn, sendsMail } = await fetchStatus();
  if (!isSignedIn) return null;
  const { me, myPermissions, organization } = await request(SESSION);
  return me && myPermissions && organization
    ? { me, permissions: myPermissions, organization, sendsMail }
    : null;
}

const sessionQuery = {
  queryKey: ['session'],
  queryFn: fetchSession,
  staleTime: Infinity,
  meta: { refreshOn: ['User', 'Organization'] },
};

/** Null when nobody is signed in. */
export const loadSession = () => queryClient.ensureQueryData(sessionQuery);

/** Starts the page afresh, so that nothing of the previous user stays in a cache or on the socket. */
export function restartAt(route: string): Promise<never> {
  history.replaceState(null, '', `#${route}`);
  location.reload();
  return new Promise(() => undefined);
}

/** Who is signed in, and where. For screens behind the sign-in. */
export function useSession(): NonNullable<Awaited<ReturnType<typeof fetchSession>>> {
  const { data } = useSuspenseQuery(sessionQuery);
  // eslint-disable-next-line @typescript-eslint/only-throw-error -- Suspends until the sign-in page loads.
  if (!data) throw restartAt('/login');
  return data;
}

/** Hides what the server would refuse. No permission at all means anyone who is signed in. */
export function useCan(permission?: string): boolean {
  const { permissions } = useSession();
  return permission === undefined || permissions.includes(permission);
}
