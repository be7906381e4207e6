import type { Transaction } from '../../platform/context.ts';
import { SAMPLE_DOMAIN } from '../../platform/mail/outbox.ts';
import { addSampleFollowUps } from './sample-follow-ups.ts';
import { setPresence } from './presence/set-presence.ts';
import { addSampleShifts } from './shifts/sample-data.ts';

export async function addSampleData(tx: Transaction): Promise<void> {
  const sampleUsers = await tx.db.user.findMany({ where: { email: { endsWith: `@${SAMPLE_DOMAIN}` } } });
  await addSampleShifts(tx, sampleUsers);
  await addSampleFollowUps(tx, sampleUsers);

  for (const { id, role } of sampleUsers) {
    await setPresence(
      tx,
      id,
      role === 'BILLING' ? { status: 'BUSY', message: 'Closing the month' } : { status: 'ONLINE' },
    );
  }
}
