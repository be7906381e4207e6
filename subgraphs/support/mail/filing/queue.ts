import type { Transaction } from '../../../../platform/context.ts';
import type { IncomingMail, QueueReason } from '../../../../platform/database/generated/client.ts';
import { lockName } from '../../../../platform/database/lock.ts';
import type { Changes } from '../../../../platform/entities/model.ts';
import { conflict } from '../../../../platform/errors.ts';
import { notify } from '../../../../platform/notifications.ts';
import { answeringUsers } from '../../directory.ts';
import { mailboxes } from '../../mailboxes/mailbox.ts';
import { activeMemberIds } from '../../teams/team.ts';
import { tickets } from '../../tickets/ticket.ts';
import { incomingMails } from '../incoming-mail.ts';

/** These come in floods, and nobody is waiting for an answer to them. */
const SILENT: QueueReason[] = ['AUTOMATIC', 'OWN_MAIL', 'TOO_MANY'];

/** The ticket's assignee, else the ticket's or the mailbox's team, else everyone who answers tickets. */
async function whoShouldKnow(tx: Transaction, mail: IncomingMail): Promise<string[]> {
  const ticket = await tickets.load(tx, mail.ticketId);
  const agents = await tx.db.user.findMany({
    where: await answeringUsers(tx),
    select: { id: true },
  });
  if (ticket?.assigneeId && agents.some(({ id }) => id === ticket.assigneeId)) return [ticket.assigneeId];
  const team = await activeMemberIds(
    tx,
    ticket?.teamId ?? (await mailboxes.load(tx, mail.mailboxId))?.teamId ?? null,
  );
  return team.length > 0 ? team : agents.map(({ id }) => id);
}

/** Leaves a mail in the queue for staff to decide on. */
export async function holdMail(
  tx: Transaction,
  stored: IncomingMail,
  queueReason: QueueReason,
  changes: Changes<'IncomingMail'> = {},
): Promise<IncomingMail> {
  const isNotified = !SILENT.includes(queueReason);
  const mail = await incomingMails.update(tx, stored, { ...changes, queueReason, isNotified }, 'queued');
  const kind = queueReason === 'CLOSED_TICKET' ? 'REPLY_TO_CLOSED_TICKET' : 'MAIL_QUEUED';
  const title = [mail.senderAddress, mail.subject]
    .filter(Boolean)
    .join(': ')
    .replace(/^(.{300}).+$/u, '$1…');
  for (const userId of isNotified ? await whoShouldKnow(tx, mail) : []) {
    await notify(tx, { userId, kind, title, entityType: incomingMails.name, entityId: mail.id });
  }
  return mail;
}

export async function lockUnfiled(tx: Transaction, id: string): Promise<IncomingMail> {
  // In the order in which a new mail takes its locks: the sender's first.
  await lockName(tx, `mail:${(await incomingMails.require(tx, id)).senderAddress}`);
  const mail = await incomingMails.lock(tx, id);
  if (mail.status === 'FILED') throw conflict('This mail is already on a ticket.');
  return mail;
}
