import type { Transaction } from '../../../platform/context.ts';
import { Prisma, type Mailbox } from '../../../platform/database/generated/client.ts';
import { lockName } from '../../../platform/database/lock.ts';
import { invalidFields } from '../../../platform/errors.ts';
import { queueWaitingMail } from '../../../platform/mail/deliver.ts';
import { isBlank } from '../../../platform/rich-text/render.ts';
import { encrypt } from '../../../platform/secrets.ts';
import { teams } from '../teams/team.ts';
import { replyTemplates } from '../templates/template.ts';
import { forgottenPasswords, missingFields } from './connection-rules.ts';
import { recordOutcome } from './health.ts';
import { pollSoon } from './imap/poll-mailbox.ts';
import type { MailboxChanges, NewMailbox } from './inputs.ts';
import { mailboxes, SECRETS } from './mailbox.ts';

/** Writes take turns, so that there is never more than one default. */
const takeTurn = (tx: Transaction) => lockName(tx, mailboxes.table);

async function toColumns(tx: Transaction, { signature, ...values }: MailboxChanges) {
  await teams.requireIfGiven(tx, values.teamId, 'teamId');
  await replyTemplates.requireIfGiven(tx, values.acknowledgementTemplateId, 'acknowledgementTemplateId');
  for (const column of SECRETS) {
    const secret = values[column];
    if (secret) values[column] = encrypt(tx.services.settings.secretKey, secret);
  }
  const isCleared = signature === null || (signature && isBlank(signature));
  return { ...values, signature: isCleared ? Prisma.DbNull : signature };
}

/** Checks the row as it was written, defaults included. Throwing takes the write back. */
async function settle(tx: Transaction, mailbox: Mailbox, forgotten?: MailboxChanges): Promise<void> {
  const missing = missingFields(mailbox, forgotten);
  if (missing.length > 0) throw invalidFields(missing);

  if (mailbox.isDefault) {
    const former = await tx.db.mailbox.findFirst({ where: { isDefault: true, id: { not: mailbox.id } } });
    if (former) await mailboxes.update(tx, await mailboxes.lock(tx, former.id), { isDefault: false });
  }
  if (mailbox.intake === 'IMAP') await pollSoon(tx, mailbox.id);
}

export async function createMailbox(tx: Transaction, values: NewMailbox): Promise<Mailbox> {
  await takeTurn(tx);
  const { name, address, isDefault = (await tx.db.mailbox.count()) === 0 } = values;
  const mailbox = await mailboxes.create(tx, { ...(await toColumns(tx, values)), name, address, isDefault });
  await settle(tx, mailbox);
  return mailbox;
}

export async function updateMailbox(tx: Transaction, id: string, changes: MailboxChanges): Promise<Mailbox> {
  await takeTurn(tx);
  const before = await mailboxes.lock(tx, id);
  const forgotten = forgottenPasswords(before, changes);
  const after = await mailboxes.update(tx, before, await toColumns(tx, { ...changes, ...forgotten }));
  await settle(tx, after, forgotten);

  if (after.intake !== before.intake) await recordOutcome(tx, id, 'receivingError', null);
  if (after.transport !== before.transport) await recordOutcome(tx, id, 'sendingError', null);
  await queueWaitingMail(tx, id);
  return mailboxes.require(tx, id);
}

export async function deleteMailbox(tx: Transaction, id: string): Promise<string> {
  await takeTurn(tx);
  const mailbox = await mailboxes.lock(tx, id);
  const detach = { where: { mailboxId: id }, data: { mailboxId: null } };
  await tx.db.ticket.updateMany(detach);
  await tx.db.incomingMail.updateMany(detach);
  return mailboxes.delete(tx, mailbox);
}
