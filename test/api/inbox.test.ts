import { expect, it } from 'vitest';
import { useDesk } from '../harness/desk.ts';

const desk = useDesk();

const ROW = 'subject status { name } customer { name balance } assignee { name presence { status } }';

/** A ticket with a customer, an invoice and an assignee of its own, so that no lookup can be shared. */
async function addRow({ owner, addUser }, name) {
  const agent = await addUser('AGENT', `Agent ${name}`);
  await agent.run('mutation { setMyPresence(input: { status: BUSY }) { status } }');
  const address = { street: 'Street', postalCode: '1000', city: 'Brussels', countryCode: 'BE' };
  await owner.run(
    'mutation ($input: UpdateBillingSettingsInput!) { updateBillingSettings(input: $input) { legalName } }',
    {
      input: { legalName: 'Seller', vatNumber: 'BE0123456749', address },
    },
  );
  const customer = await owner.create('Customer', { name, address });
  const account = await owner.create('BillingAccount', { customerId: customer.id });
  const proforma = await owner.create('Proforma', { billingAccountId: account.id });
  await owner.create('ProformaLine', {
    proformaId: proforma.id,
    description: 'Work',
    quantity: '1',
    unitPrice: '100',
    vatRate: '21',
  });
  await owner.run('mutation ($id: ID!) { issueInvoice(proformaId: $id) { id } }', proforma);
  await owner.create('Ticket', {
    subject: name,
    body: { text: 'Help' },
    customerId: customer.id,
    assigneeId: agent.id,
  });

  return {
    subject: name,
    status: { name: 'New' },
    customer: { name, balance: '121.00' },
    assignee: { name: `Agent ${name}`, presence: { status: 'BUSY' } },
  };
}

it('answers across four subgraphs in as many statements for eight tickets as for one', async () => {
  const organization = await desk.createOrganization();
  const rows = [];
  async function countStatements() {
    await desk.runJobs();
    const statements = await desk.statementsDuring(async () => {
      const { tickets } = await organization.owner.run(`{ tickets { nodes { ${ROW} } } }`);
      expect(tickets.nodes).toEqual(rows.toReversed());
    });
    return statements.length;
  }

  rows.push(await addRow(organization, 'A'));
  const forOne = await countStatements();
  for (const name of 'BCDEFGH') rows.push(await addRow(organization, name));
  expect(forOne).toBeGreaterThan(0);
  expect(await countStatements()).toBe(forOne);
});

it('gives the same selection to a subscriber', async () => {
  const organization = await desk.createOrganization();
  const events = await organization.owner.subscribe(
    `subscription { ticketUpdated { kind ticket { ${ROW} } } }`,
  );
  const ticket = await addRow(organization, 'A');
  expect(await events.next()).toEqual({ ticketUpdated: { kind: 'CREATED', ticket } });
});
