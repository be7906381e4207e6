import type { Context } from '../../../platform/context.ts';
import type { ServiceLevel, Ticket } from '../../../platform/database/generated/client.ts';

/** A contract outranks a contract type, and either outranks a priority. */
const specificity = ({ contractId, contractTypeId, priorityId }: ServiceLevel) =>
  (contractId ? 4 : 0) + (contractTypeId ? 2 : 0) + (priorityId ? 1 : 0);

/** No two active levels have the same conditions, so there is never a tie. */
export async function levelFor(
  { db }: Context,
  { priorityId, contractId }: Pick<Ticket, 'priorityId' | 'contractId'>,
): Promise<ServiceLevel | undefined> {
  const ofContract = contractId
    ? [{ contractId }, { contractType: { contracts: { some: { id: contractId } } } }]
    : [];
  const matching = await db.serviceLevel.findMany({
    where: {
      isActive: true,
      AND: [
        { OR: [{ priorityId: null }, { priorityId }] },
        { OR: [{ contractId: null, contractTypeId: null }, ...ofContract] },
      ],
    },
  });
  return matching.sort((a, b) => specificity(b) - specificity(a))[0];
}
