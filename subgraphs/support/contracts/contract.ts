import type { SupportContract } from '../../../platform/database/generated/client.ts';
import { Entity } from '../../../platform/entities/entity.ts';
import type { Where } from '../../../platform/entities/model.ts';

const permission = 'support:read';

export const contracts = new Entity({
  model: 'SupportContract',
  table: 'support.contracts',
  permission,
  label: (contract) => contract.name,
  search: ['name'],
});

export const contractTypes = new Entity({
  model: 'SupportContractType',
  table: 'support.contract_types',
  permission,
  label: (type) => type.name,
  search: ['name', 'description'],
});

export const contractShares = new Entity({
  model: 'SupportContractShare',
  table: 'support.contract_shares',
  permission,
  label: () => 'Contract share',
});

export type ContractStatus = 'UPCOMING' | 'ACTIVE' | 'EXPIRED';

/** Both dates count as inside. A term that renews itself never expires, even before its renewal has run. */
export function statusOn(day: Date, { startsOn, endsOn, renewalMonths }: SupportContract): ContractStatus {
  if (startsOn && day < startsOn) return 'UPCOMING';
  return endsOn && day > endsOn && !renewalMonths ? 'EXPIRED' : 'ACTIVE';
}

/** The same rule as `statusOn`, as a condition. */
export function havingStatus(day: Date, status: ContractStatus): Where<'SupportContract'> {
  if (status === 'UPCOMING') return { startsOn: { gt: day } };
  if (status === 'EXPIRED') return { endsOn: { lt: day }, renewalMonths: null };
  return {
    AND: [
      { OR: [{ startsOn: null }, { startsOn: { lte: day } }] },
      { OR: [{ endsOn: null }, { endsOn: { gte: day } }, { renewalMonths: { not: null } }] },
    ],
  };
}

/** The contracts that a customer owns, or that are shared with them. */
export function usableBy(customerId: string): Where<'SupportContract'> {
  return { OR: [{ customerId }, { shares: { some: { customerId } } }] };
}
