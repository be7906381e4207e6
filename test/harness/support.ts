import { randomUUID } from 'node:crypto';
import MailComposer from 'nodemailer/lib/mail-composer/index.js';
import { decrypt } from '../../platform/secrets.ts';

/** An organisation with an agent, and a customer who has a contact. */
export async function createHelpdesk(desk, settings) {
  const organization = await desk.createOrganization(settings);
  const { owner } = organization;
  const agent = await organization.addUser('AGENT');
  const customer = await owner.create('Customer', { name: 'Bakery' }, 'id name');
  const contact = await owner.create(
    'Contact',
    { customerId: customer.id, name: 'Shop', email: 'shop@bakery.example' },
    'id email',
  );

  return {
    ...organization,
    agent,
    customer,
    contact,
    openTicket: (input = {}, selection = 'id number', client = agent) =>
      client.create(
        'Ticket',
        { subject: 'Printer', body: { text: 'It is offline.' }, contactId: contact.id, ...input },
        selection,
      ),
    reply: (ticket, text, input = {}, selection = 'id', client = agent) =>
      client.create('Message', { ticketId: ticket.id, content: { text }, ...input }, selection),
    read: async ({ id }, selection) =>
      (await owner.run(`query ($id: ID!) { ticket(id: $id) { ${selection} } }`, { id })).ticket,
    /** `act('closeTicket', ticket, 'isOpen')` runs a mutation that takes an id. */
    act: async (name, { id }, selection = 'id', client = agent) =>
      (
        await client.run(
          `mutation ($id: ID!) { result: ${name}(id: $id) ${selection && `{ ${selection} }`} }`,
          { id },
        )
      ).result,
    outbox: () => organization.system.db.outgoingMail.findMany({ orderBy: { id: 'asc' } }),
    /** Ids by name: `(await idsOf('ticketPriorities')).High`. */
    async idsOf(list) {
      const { nodes } = (await owner.run(`{ list: ${list} { nodes { id name } } }`)).list;
      return Object.fromEntries(nodes.map(({ id, name }) => [name, id]));
    },
  };
}

export async function notificationKinds(client) {
  const { notifications } = await client.run(
    '{ notifications(sort: { field: CREATED_AT }) { nodes { kind } } }',
  );
  return notifications.nodes.map(({ kind }) => kind);
}

/** A raw message, from nodemailer's fields. */
export function composeMail(fields = {}) {
  const defaults = {
    from: 'shop@bakery.example',
    to: 'help@desk.example',
    subject: 'Oven',
    text: 'It is cold.',
  };
  return new MailComposer({ ...defaults, messageId: `<${randomUUID()}@bakery.example>`, ...fields })
    .compile()
    .build();
}

export function postMail(client, raw) {
  return client.fetch('/api/mail/inbound', {
    method: 'POST',
    headers: { 'content-type': 'message/rfc822' },
    body: raw,
  });
}

export async function upload(client, filename, body, { type = 'text/plain', ...query } = {}) {
  const path = `/api/attachments?${new URLSearchParams({ filename, ...query })}`;
  return (await client.fetch(path, { method: 'POST', headers: { 'content-type': type }, body })).json();
}

export function configure({ owner }, input) {
  const query =
    'mutation ($input: UpdateSupportSettingsInput!) { updateSupportSettings(input: $input) { id } }';
  return owner.run(query, { input });
}

/** The paths of the rating links that were mailed, as their recipients see them. */
export async function ratingLinks({ outbox, system }) {
  const sealed = (await outbox()).filter(({ isConfidential }) => isConfidential);
  return sealed.flatMap(
    ({ text }) => decrypt(system.services.settings.secretKey, text).match(/\/rate\?\S+/) ?? [],
  );
}
