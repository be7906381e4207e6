import { declareEntity, referenceTo, typeOf } from '../../../platform/graphql/entity-types.ts';
import { declareReads } from '../../../platform/graphql/lists.ts';
import { mutation } from '../../../platform/graphql/operations.ts';
import { input } from '../../../platform/input/define.ts';
import { id } from '../../../platform/input/fields.ts';
import { builder } from '../builder.ts';
import { CustomerType } from '../directory.ts';
import { contracts, contractShares } from './contract.ts';
import { shareContract } from './share-contract.ts';

const Contract = typeOf(builder, contracts);
const parties = { contractId: id, customerId: id };

const Share = declareEntity(builder, contractShares, {
  description: "Lets another customer's tickets use a contract's points.",
  fields: (t) => ({
    contract: t.field({
      type: Contract,
      resolve: (share, _, context) => contracts.require(context, share.contractId),
    }),
    customer: t.field({
      type: CustomerType,
      nullable: true,
      resolve: (share) => referenceTo(share.customerId),
    }),
  }),
});

declareReads(builder, contractShares, { filter: parties }).addTo(Contract, 'shares', {
  description: 'Who may use it besides its owner.',
  where: (contract) => ({ contractId: contract.id }),
});

mutation(builder, 'createSupportContractShare', {
  description: 'Shares a contract with a customer other than its owner.',
  permission: 'support:manage',
  type: Share,
  args: { input: input('CreateSupportContractShareInput', 'A contract, and who else may use it.', parties) },
  resolve: (tx, args) => shareContract(tx, args.input),
});

mutation(builder, 'deleteSupportContractShare', {
  description: 'Ends a share, and returns its id. Time that the contract has paid for stays on it.',
  permission: 'support:manage',
  type: 'ID',
  args: { id },
  resolve: async (tx, args) => contractShares.delete(tx, await contractShares.lock(tx, args.id)),
});
