import MailComposer from 'nodemailer/lib/mail-composer/index.js';
import type { Transaction } from '../../../platform/context.ts';
import { SAMPLE_DOMAIN } from '../../../platform/mail/outbox.ts';
import { sha256 } from '../../../platform/secrets.ts';
import { holdMail } from './filing/queue.ts';
import { readMail } from './reading/read-mail.ts';
import { storeMail } from './receive-mail.ts';
const MAILS = [
  {
    from: `Sample Florist <hello@florist.${SAMPLE_DOMAIN}>`,
    subject: 'Do you also look after card terminals?',
    text: 'We are opening a second shop in spring. The devices that we use today are in the attached list.',
    attachments: [{ filename: 'devices.csv', content: 'Device,Count\r\nTill,2\r\nCard terminal,3\r\n' }],
  },
  {
    from: `Sample Baker <baker@home.${SAMPLE_DOMAIN}>`,
    subject: 'Writing from my own address',
    text: "I cannot open the bakery's mail since this morning. Could you call me at the shop?",
  },
];

/** Mail from strangers, which waits in the queue. It is never filed, so nothing answers it. */
export async function addSampleMail(tx: Transaction): Promise<void> {
  for (const mail of MAILS) {
    const raw = await new MailComposer({ ...mail, to: `help@${SAMPLE_DOMAIN}` }).compile().build();
    const stored = await storeMail(tx, raw, await readMail(raw), sha256(raw), {});
    await holdMail(tx, stored, 'UNKNOWN_SENDER');
  }
}
