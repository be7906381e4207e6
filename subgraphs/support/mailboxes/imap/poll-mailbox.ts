import { fromNow, MINUTE } from '../../../../platform/clock.ts';
import type { Transaction } from '../../../../platform/context.ts';
import { enqueue, type Job } from '../../../../platform/jobs/job.ts';
import { inOneLine, recordOutcome } from '../health.ts';
import { mailboxes } from '../mailbox.ts';
import { withFolder } from './connection.ts';
import { fetchMail } from './fetch-mail.ts';

const DEADLINE = 5 * MINUTE;
const IMAP_SETTINGS = [
  'imapHost',
  'imapPort',
  'imapSecurity',
  'imapUsername',
  'imapPassword',
  'imapFolder',
] as const;

interface Poll {
  id: string;
  /** How many polls in a row have failed. */
  failures: number;
}

const waitAfter = (failures: number) => Math.min(MINUTE * 2 ** Math.max(0, failures - 1), 15 * MINUTE);

/** Polls take two of a worker's places at most, and failing servers share one, so they hold up only each other. */
function queuePoll(tx: Transaction, poll: Poll, runAt?: Date): Promise<void> {
  const queue = poll.failures > 0 ? 'imap-failing' : 'imap';
  return enqueue(tx, pollMailbox, poll, { key: poll.id, queue, runAt });
}

export const pollSoon = (tx: Transaction, id: string): Promise<void> => queuePoll(tx, { id, failures: 0 });

/** Queues its own next run, until the mailbox is deleted or stops using IMAP. */
export const pollMailbox: Job<Poll> = {
  name: 'support.pollMailbox',

  async run(context, { id, failures }) {
    const mailbox = await mailboxes.load(context, id);
    if (mailbox?.intake !== 'IMAP') return;

    const outcome = await withFolder(context, mailbox, DEADLINE, (client, folder) =>
      fetchMail(context, mailbox, client, folder),
    ).then(
      (turn) => ({ ...turn, failures: 0 }),
      (error: unknown) => ({ hasMore: false, problem: inOneLine(error), failures: failures + 1 }),
    );

    await context.transaction(async (tx) => {
      const current = await mailboxes.lockIfPresent(tx, id);
      if (current?.intake !== 'IMAP') return;
      // The outcome of settings that have since been changed says nothing about the new ones.
      if (IMAP_SETTINGS.some((column) => current[column] !== mailbox[column])) return pollSoon(tx, id);

      await recordOutcome(tx, id, 'receivingError', outcome.problem);
      const runAt = outcome.hasMore ? undefined : fromNow(tx.clock, waitAfter(outcome.failures));
      await queuePoll(tx, { id, failures: outcome.failures }, runAt);
    });
  },
};
