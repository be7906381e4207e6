import type { FetchMessageObject, ImapFlow, MailboxObject } from 'imapflow';
import { fromNow, SECOND } from '../../../../platform/clock.ts';
import type { Context } from '../../../../platform/context.ts';
import type { ImapPosition, Mailbox } from '../../../../platform/database/generated/client.ts';
import { MAX_MAIL_BYTES, receiveMail } from '../../mail/receive-mail.ts';
import { advancePosition, openPosition } from './position.ts';
import { reportOversized } from './report-oversized.ts';

/** A turn ends after this many messages or this long, so that a backlog lets other mailboxes in between. */
const TURN = { messages: 50, duration: 20 * SECOND };

export interface Turn {
  hasMore: boolean;
  /** Something that staff should mend, though the mail came in. */
  problem: string | null;
}

/** A failure on our side goes to the log. The mailbox shows only what failed, and where to look. */
function masked({ services, requestId }: Context, what: string) {
  return <Result>(work: Promise<Result>): Promise<Result> =>
    work.catch((error: unknown) => {
      services.log.error({ err: error, requestId }, what);
      throw new Error(`${what} The log has the cause, under request ${requestId}.`);
    });
}

/** Of what was there at the first connection, unseen mail only. After that everything, read elsewhere or not. */
async function waitingUids(client: ImapFlow, { lastUid, firstNewUid }: ImapPosition): Promise<number[]> {
  const uids = await client.search(
    { uid: `${lastUid + 1n}:*`, deleted: false, or: [{ seen: false }, { uid: `${firstNewUid}:*` }] },
    { uid: true },
  );
  if (!Array.isArray(uids)) throw new Error('The IMAP server did not answer a search of the folder.');
  // `n:*` always holds the newest message, also when its UID is below n.
  return uids.filter((uid) => uid > lastUid).sort((a, b) => a - b);
}

function isWanted({ uid, flags }: FetchMessageObject, { firstNewUid }: ImapPosition): boolean {
  return uid >= firstNewUid || !flags?.has('\\Seen');
}

/** Returns false if the server would not flag it. */
async function takeMessage(
  context: Context,
  mailbox: Mailbox,
  client: ImapFlow,
  position: ImapPosition,
  uid: number,
): Promise<boolean> {
  const ours = masked(context, `Message ${uid} could not be stored.`);
  const byUid = { uid: true };
  const outline = await client.fetchOne(`${uid}`, { size: true, flags: true, envelope: true }, byUid);
  if (!outline || !isWanted(outline, position)) return true;

  // Some servers only estimate the size, so the download is bounded too.
  const download = { source: { start: 0, maxLength: MAX_MAIL_BYTES + 1 } };
  const fetched = (outline.size ?? 0) <= MAX_MAIL_BYTES && (await client.fetchOne(`${uid}`, download, byUid));
  const raw = fetched ? fetched.source : undefined;
  if (Math.max(outline.size ?? 0, raw?.length ?? 0) > MAX_MAIL_BYTES) {
    await ours(
      context.transaction(async (tx) => {
        await reportOversized(tx, mailbox, outline);
        await advancePosition(tx, position, uid);
      }),
    );
    return true;
  }
  if (!raw) throw new Error(`The IMAP server did not hand over message ${uid}.`);

  await ours(receiveMail(context, raw, { mailboxId: mailbox.id }));
  return client.messageFlagsAdd(`${uid}`, ['\\Seen'], byUid);
}

/**
 * Each message is stored, then flagged, and only then passed. Whatever breaks in between, the next turn
 * meets the message again, and `receiveMail` knows it for a repeat.
 */
export async function fetchMail(
  context: Context,
  mailbox: Mailbox,
  client: ImapFlow,
  folder: MailboxObject,
): Promise<Turn> {
  const endsAt = fromNow(context.clock, TURN.duration);
  const ours = masked(context, 'The position in the folder could not be saved.');
  const position = await ours(openPosition(context, mailbox, folder));
  const uids = folder.exists > 0 ? await waitingUids(client, position) : [];
  let problem = null;

  for (const [index, uid] of uids.entries()) {
    if (index >= TURN.messages || (index > 0 && context.clock.now() > endsAt))
      return { hasMore: true, problem };
    const isFlagged = await takeMessage(context, mailbox, client, position, uid);
    if (!client.usable) throw new Error('The IMAP server closed the connection.');
    if (!isFlagged) problem = 'Mail comes in, but the IMAP server does not let it be marked as read.';
    await ours(advancePosition(context, position, uid));
  }
  return { hasMore: false, problem };
}
