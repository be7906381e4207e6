import { z } from 'zod';
import { typeOf } from '../../../platform/graphql/entity-types.ts';
import { mutation, query } from '../../../platform/graphql/operations.ts';
import { id } from '../../../platform/input/fields.ts';
import { builder } from '../builder.ts';
import { pointsEntries } from '../contracts/ledger.ts';
import { findWork, type Work } from './find-work.ts';
import { billedWorkInput, workScopeInput } from './inputs.ts';
import { holdWork, markRenewal, markWork, releaseWork } from './mark-work.ts';

// What billing may ask of support. These take billing's permissions, since its users cannot write to tickets.

const BillableWork = builder.objectRef<Work>('BillableWork').implement({
  description:
    "A ticket's time outside a contract, a contract's overdraft or a renewal, that no line bills yet.",
  permission: 'billing:read',
  inaccessible: true,
  fields: (t) => ({
    kind: t.exposeString('kind'),
    id: t.exposeID('id'),
    customerId: t.exposeID('customerId', { nullable: true }),
    ticketId: t.exposeID('ticketId', { nullable: true }),
    contractId: t.exposeID('contractId', { nullable: true }),
    title: t.exposeString('title'),
    quantity: t.expose('quantity', { type: 'Decimal' }),
    startsOn: t.expose('startsOn', { type: 'Date' }),
    endsOn: t.expose('endsOn', { type: 'Date' }),
  }),
});

const WorkList: [typeof BillableWork] = [BillableWork];
const internalWrite = { isInternal: true, permission: 'billing:write' } as const;

query(builder, 'billableWork', {
  description: 'What support has for billing.',
  isInternal: true,
  permission: 'billing:read',
  type: WorkList,
  args: { input: workScopeInput },
  resolve: (context, args) => findWork(context, args.input),
});

mutation(builder, 'holdBillableWork', {
  description: "The same, kept from changing until the caller's transaction ends.",
  ...internalWrite,
  type: WorkList,
  args: { input: workScopeInput },
  resolve: (tx, args) => holdWork(tx, args.input),
});

mutation(builder, 'markWorkBilled', {
  description: 'Ties work that is held to the lines that bill it.',
  ...internalWrite,
  type: 'Boolean',
  args: { work: z.array(billedWorkInput) },
  resolve: (tx, args) => markWork(tx, args.work).then(() => true),
});

mutation(builder, 'releaseBilledWork', {
  description: 'Makes the work of these lines billable again.',
  ...internalWrite,
  type: 'Boolean',
  args: { lineIds: z.array(id) },
  resolve: (tx, args) => releaseWork(tx, args.lineIds).then(() => true),
});

mutation(builder, 'waiveRenewal', {
  description: 'Keeps an automatic renewal from ever being billed, and returns its entry. Its points stay.',
  permission: 'billing:write',
  type: typeOf(builder, pointsEntries),
  args: { pointsEntryId: id },
  async resolve(tx, { pointsEntryId }) {
    await markRenewal(tx, pointsEntryId, null);
    return pointsEntries.require(tx, pointsEntryId);
  },
});
