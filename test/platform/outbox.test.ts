import { afterEach, describe, expect, it } from 'vitest';
import { HOUR } from '../../platform/clock.ts';
import { sendMail } from '../../platform/mail/outbox.ts';
import { useSmtp } from '../fakes/smtp.ts';
import { useDesk } from '../harness/desk.ts';

const smtp = useSmtp();
const desk = useDesk(() => ({ SMTP_URL: smtp.url }));
afterEach(() => {
  smtp.refuseWith = undefined;
  desk.clock.reset();
});

async function send(recipients, mail = {}, settings = {}) {
  const { owner, system } = await desk.createOrganization(settings);
  const { id, internetMessageId } = await system.transaction((tx) =>
    sendMail(tx, { recipients, subject: 'Hello', text: 'Text', ...mail }),
  );
  /** How the outbox shows the mail once what is due has been done. */
  async function settled() {
    await desk.runJobs();
    const query = 'query ($id: ID!) { outgoingMail(id: $id) { status attempts lastError } }';
    return (await owner.run(query, { id })).outgoingMail;
  }
  return { id, internetMessageId, owner, settled };
}

describe('the outbox', () => {
  it('keeps text out of the headers', async () => {
    const [subject, name] = ['Reçu\r\nBcc: spy@a.example', 'Acme" <spy@a.example>, "'];
    const { settled } = await send(['headers@a.example'], { subject }, { name });

    expect(await settled()).toMatchObject({ status: 'SENT', attempts: 1 });
    expect(smtp.to('headers@a.example')).toMatchObject([
      {
        recipients: ['headers@a.example'],
        subject: 'Reçu Bcc: spy@a.example',
        from: { value: [{ name, address: 'ledgerdesk@localhost' }] },
      },
    ]);
  });

  it('tries again after a temporary refusal, and delivers once', async () => {
    smtp.refuseWith = 451;
    const { settled, internetMessageId } = await send(['later@a.example']);
    expect(await settled()).toMatchObject({ status: 'WAITING', lastError: expect.stringContaining('451') });

    smtp.refuseWith = undefined;
    desk.clock.advance(HOUR);
    expect(await settled()).toMatchObject({ status: 'SENT', lastError: null });
    expect(smtp.to('later@a.example')).toMatchObject([{ messageId: internetMessageId }]);
  });

  it('stops at a final refusal, until staff send it again', async () => {
    smtp.refuseWith = 550;
    const { id, owner, settled } = await send(['refused@a.example']);
    const RETRY = 'mutation ($id: ID!) { retryOutgoingMail(id: $id) { id } }';
    expect(await settled()).toMatchObject({ status: 'FAILED', attempts: 1 });

    smtp.refuseWith = undefined;
    await owner.run(RETRY, { id });
    expect(await settled()).toMatchObject({ status: 'SENT' });
    expect(await owner.fail(RETRY, { id })).toMatchObject({ code: 'CONFLICT' });
  });

  it('says which recipient was refused when the others were not', async () => {
    const { settled } = await send(['known@a.example', 'no-such-user@a.example']);
    expect(await settled()).toMatchObject({
      status: 'SENT',
      lastError: expect.stringContaining('no-such-user@a.example'),
    });
  });

  it('never writes to sample data', async () => {
    expect(await (await send(['shop@bakery.sample.example'])).settled()).toMatchObject({
      status: 'WITHHELD',
    });
    await (await send(['shop@bakery.sample.example', 'real@a.example'])).settled();

    expect(smtp.to('shop@bakery.sample.example')).toEqual([]);
    expect(smtp.to('real@a.example')).toHaveLength(1);
  });

  it('holds mail while there is no mail server, and sends it once there is one', async () => {
    await desk.restart({ SMTP_URL: '' });
    const { settled } = await send(['held@a.example']);
    expect(await settled()).toMatchObject({ status: 'WAITING', attempts: 0 });

    await desk.restart({ SMTP_URL: smtp.url });
    expect(await settled()).toMatchObject({ status: 'SENT' });
  });
});
