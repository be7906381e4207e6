import { expect, it } from 'vitest';
import { createSeller } from '../harness/billing.ts';
import { useDesk } from '../harness/desk.ts';
import { readJsonLines } from './files.ts';

const desk = useDesk();

const SAVE = `mutation ($id: ID!, $input: SavePaymentPlanInput!) {
  savePaymentPlan(billingAccountId: $id, input: $input) { iban }
}`;

it('takes every valid IBAN in a payment plan, and refuses every other', async () => {
  const { owner, account } = await createSeller(desk);
  const [{ id: paymentMethodId }] = (await owner.run('{ paymentMethods { nodes { id } } }')).paymentMethods
    .nodes;
  const cases = readJsonLines('bank/ibans.jsonl');
  for (const { iban, valid } of cases) {
    const { errors } = await owner.request(SAVE, { id: account.id, input: { paymentMethodId, iban } });
    expect.soft(errors?.[0].extensions.fields[0].path, iban).toBe(valid ? undefined : 'iban');
  }
  console.log(`IBANs: ${cases.length} checked, of which ${cases.filter(({ valid }) => valid).length} valid`);
});
