import { createHelpdesk } from './support.ts';

/** A helpdesk, with short ways to keep contracts and record time. */
export async function createContractDesk(desk, settings) {
  const help = await createHelpdesk(desk, settings);
  const { owner, agent, customer } = help;
  const readContract = async ({ id }, selection) =>
    (await owner.run(`query ($id: ID!) { supportContract(id: $id) { ${selection} } }`, { id }))
      .supportContract;
  const withInput = (name, type, selection) =>
    `mutation ($input: ${type}!) { result: ${name}(input: $input) { ${selection} } }`;

  return {
    ...help,
    readContract,
    addContract: (input = {}) =>
      owner.create('SupportContract', { customerId: customer.id, initialPoints: '10', ...input }),
    balance: async (contract) => (await readContract(contract, 'remainingPoints')).remainingPoints,
    ledger: async (contract, selection = 'kind points') =>
      (
        await readContract(
          contract,
          `entries(sort: { field: POSITION }, first: 100) { nodes { ${selection} } }`,
        )
      ).entries.nodes,
    work: (ticket, minutes, input = {}, client = agent) =>
      client.create('TimeSegment', { ticketId: ticket.id, minutes, ...input }, 'id points contract { id }'),
    topUp: ({ id }, points, input = {}) =>
      owner.run(withInput('topUpSupportContract', 'TopUpSupportContractInput', 'id'), {
        input: { contractId: id, points, ...input },
      }),
    amend: ({ id }, minutes, client = agent) =>
      client.request(withInput('amendTicketTime', 'AmendTicketTimeInput', 'minutes points'), {
        input: { ticketId: id, minutes },
      }),
    merge: ({ id }, into) =>
      owner.request('mutation ($id: ID!, $intoId: ID!) { mergeTickets(id: $id, intoId: $intoId) { id } }', {
        id,
        intoId: into.id,
      }),
    configure: (input) =>
      owner.run(withInput('updateSupportSettings', 'UpdateSupportSettingsInput', 'id'), { input }),
  };
}
