import { z } from 'zod';
import type { Context } from '../../../platform/context.ts';
import { downloadAs } from '../../../platform/files/files.ts';
import { parseInput } from '../../../platform/input/define.ts';
import { id } from '../../../platform/input/fields.ts';
import type { Person } from '../../../platform/personal-data.ts';
import { isRichText, toText } from '../../../platform/rich-text/render.ts';
import type { Route } from '../../../platform/subgraph.ts';
import { contacts } from '../contacts/contact.ts';
import { customers } from '../customers/customer.ts';
import { mailsTo, personOf, sharesOf } from './person.ts';

const INTERNAL = new Set(['organizationId', 'searchText']);

/** Rich text becomes plain text, and what is empty or only serves the database is left out. */
function readable(key: string, value: unknown): unknown {
  if (value === null || INTERNAL.has(key)) return undefined;
  return isRichText(value) ? toText(value) : value;
}

async function collectOwn({ db }: Context, person: Person): Promise<Record<string, object[]>> {
  const { addresses, contactId } = person;
  const orderBy = { id: 'asc' } as const;
  const mails = await db.outgoingMail.findMany({ where: mailsTo(person), orderBy });
  return {
    changes: await db.auditEntry.findMany({
      where: { entityId: contactId },
      select: { createdAt: true, action: true, before: true, after: true },
      orderBy,
    }),
    mailsSent: mails.map(({ createdAt, subject, text, status, isConfidential }) => ({
      createdAt,
      subject,
      status,
      text: isConfidential ? null : text,
    })),
    mailDeliveryEvents: await db.deliveryEvent.findMany({
      where: { recipient: { in: addresses } },
      select: { occurredAt: true, recipient: true, kind: true, reason: true },
      orderBy,
    }),
    suppressedAddresses: await db.suppressedAddress.findMany({
      where: { address: { in: addresses } },
      orderBy,
    }),
    webhookDeliveries: await db.webhookDelivery.findMany({
      where: { recordIds: { has: contactId } },
      select: { createdAt: true, eventType: true, status: true, endpointId: true },
      orderBy,
    }),
  };
}

export const personalDataRoute: Route = {
  method: 'GET',
  path: '/api/contacts/:id/personal-data',
  permission: 'organization:manage',
  async handle(context, { params }, reply) {
    const contact = await contacts.require(context, parseInput(z.object({ id }), params).id);
    const person = await personOf(context, contact);
    const customer = await customers.load(context, contact.customerId);
    const document = {
      exportedAt: context.clock.now(),
      contact: { ...contact, customer: customer?.name },
      ...(await collectOwn(context, person)),
    };
    for (const share of sharesOf(context)) Object.assign(document, await share.collect(context, person));

    await context.transaction((tx) =>
      contacts.recordChange(tx, contact, 'exported', { before: {}, after: {} }),
    );
    reply.headers({
      'content-type': 'application/json; charset=utf-8',
      'content-disposition': downloadAs(`personal-data-${contact.id}.json`),
      'cache-control': 'no-store',
    });
    return Buffer.from(JSON.stringify(document, readable, 2));
  },
};
