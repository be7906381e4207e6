import { simpleParser } from 'mailparser';
import { SMTPServer } from 'smtp-server';
import { afterAll, beforeAll } from 'vitest';

/**
 * A mail server on loopback, which knows everyone but `no-such-user`. Set `refuseWith` to an SMTP code to
 * make it turn all mail away. Call it before `useDesk`.
 */
export function useSmtp() {
  const smtp = {
    url: '',
    received: [],
    refuseWith: undefined,
    to: (address) => smtp.received.filter(({ recipients }) => recipients.includes(address)),
  };
  const server = new SMTPServer({
    disabledCommands: ['AUTH', 'STARTTLS'],
    disableReverseLookup: true,
    onRcptTo({ address }, _session, done) {
      const responseCode = address.startsWith('no-such-user@') ? 550 : smtp.refuseWith;
      done(responseCode && Object.assign(new Error('Refused'), { responseCode }));
    },
    onData(stream, { envelope }, done) {
      simpleParser(stream).then((mail) => {
        smtp.received.push({ ...mail, recipients: envelope.rcptTo.map(({ address }) => address) });
        done();
      }, done);
    },
  });

  beforeAll(async () => {
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
    smtp.url = `smtp://127.0.0.1:${server.server.address().port}`;
  });
  afterAll(() => new Promise((resolve) => server.close(resolve)));
  return smtp;
}
