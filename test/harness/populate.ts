import { recordDeliveryEvent } from '../../platform/mail/delivery-events.ts';
import { sendMail } from '../../platform/mail/outbox.ts';
import { notify } from '../../platform/notifications.ts';
import { DIGIWALLET } from '../fakes/digiwallet.ts';
import { CREDITOR, camt, postBankFile } from './bank.ts';
import { UPDATE_SETTINGS } from './billing.ts';
import { composeMail, postMail } from './support.ts';

/** It is switched off, so that nothing is looked up or sent. */
export const WEBHOOK = { url: 'https://hooks.example', eventTypes: ['ticket.created'], isEnabled: false };

async function addCollectionRows({ owner, system }) {
  await owner.run(UPDATE_SETTINGS, { input: CREDITOR });
  const { id: mandateId, billingAccountId } = await system.db.mandate.findFirst();
  const { id: invoiceId } = await system.db.invoice.findFirst();
  await owner.run('mutation { createCollectionRun(input: { dueBy: "2099-01-01" }) { id } }');
  const values = { provider: 'BANK', amount: '1', currency: 'EUR', collectOn: new Date(), endToEndId: 'E' };
  await system.db.paymentAttempt.create({ data: { ...values, mandateId, billingAccountId, invoiceId } });
  await postBankFile(owner, camt([{ amount: '1.00' }]));
  await owner.create('ProviderAccount', { isTest: true, isActive: false, ...DIGIWALLET.input });
  const payment = await owner.create('Payment', { billingAccountId, amount: '1' });
  await owner.create('Refund', { paymentId: payment.id });
}

/** Adds sample data, and the records that sample data lacks. */
export async function populate(desk, organization) {
  const { owner, system } = organization;
  await organization.loadSampleData();
  await owner.create('Invitation', { email: 'new@staff.example', role: 'AGENT' }, 'link');
  await system.transaction(async (tx) => {
    const { id } = await sendMail(tx, { recipients: ['a@b.example'], subject: 'S', text: 'T' });
    await recordDeliveryEvent(tx, id, { recipient: 'a@b.example', kind: 'BOUNCED', source: 'API', key: '' });
  });
  const content = { text: 'Not yet.' };
  const { id: collectionId } = await owner.create('ArticleCollection', { name: 'The private shelf' });
  const binned = await owner.create('Article', { title: 'The binned one', content, status: 'PUBLISHED' });
  await owner.run('mutation ($id: ID!) { deleteArticle(id: $id) }', binned);
  const staffOnly = { title: 'The staff guide', content, status: 'PUBLISHED', visibility: 'STAFF' };
  await owner.create('Article', { ...staffOnly, collectionId });
  const { id: articleId } = await owner.create('Article', { title: 'The private draft', content });
  await owner.create('ArticleFeedback', { articleId, isHelpful: false, comment: 'Private' });
  await owner.create('SearchSynonym', { terms: ['deal', 'opportunity'] });
  await owner.create('Mailbox', { name: 'Help', address: 'help@desk.example' });
  await postMail(
    owner,
    await composeMail({ attachments: [{ filename: 'private.txt', content: 'Private' }] }),
  );
  const { id: ticketId } = await system.db.ticket.findFirst();
  await system.db.ticketViewer.create({ data: { ticketId, userId: owner.id, expiresAt: new Date('2099') } });
  await owner.run('mutation { setMySchedule(input: { timeZone: "UTC", shifts: [] }) { id } }');
  await owner.create('ScheduledMessage', {
    ticketId,
    content: { text: 'Private' },
    sendAt: '2099-01-31T09:00:00Z',
  });
  await addCollectionRows(organization);
  const { webhookEndpoint } = await owner.create('WebhookEndpoint', WEBHOOK, 'webhookEndpoint { id }');
  await system.db.webhookDelivery.create({
    data: { endpointId: webhookEndpoint.id, messageId: 'msg_1', eventType: 'ticket.created', body: '{}' },
  });
  await owner.run('mutation { startEvaluationRun { id } }');
  await owner.run('mutation { startBillingRun { id } }');
  await desk.runJobs();
  const { id: billingAccountId } = await system.db.billingAccount.findFirst();
  await owner.create('UsageRecord', { billingAccountId, description: 'Not yet billed', unitPrice: '1' });
  // Last, because the newest row of each table is the one that is tried.
  await system.transaction((tx) => notify(tx, { userId: owner.id, kind: 'TEST', title: 'Private' }));
}
