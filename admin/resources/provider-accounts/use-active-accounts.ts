import { useGetList } from 'react-admin';
import type { ProviderAccountRecordFragment as Account } from '../../api/generated/graphql.ts';

/** The accounts that are switched on, real ones first. */
export function useActiveAccounts(): Account[] {
  const { data = [] } = useGetList<Account>('providerAccounts', {
    filter: { isActive: true },
    pagination: { page: 1, perPage: 100 },
  });
  return data.toSorted((a, b) => Number(a.isTest) - Number(b.isTest));
}
