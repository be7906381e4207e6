import { simpleParser } from 'mailparser';
import { SMTPServer } from 'smtp-server';
import { onTestFinished } from 'vitest';

export const SMTP_PASSWORD = ' smtp secret ';

/** A mail account's server on loopback, for one test. It asks for a sign-in, and notes every password it is given. */
export async function startAccountSmtp(options = { disabledCommands: ['STARTTLS'] }) {
  const [received, passwords] = [[], []];
  const server = new SMTPServer({
    allowInsecureAuth: true,
    disableReverseLookup: true,
    closeTimeout: 100,
    onAuth({ username, password }, _session, done) {
      passwords.push(password);
      done(password === SMTP_PASSWORD ? null : new Error('Wrong password'), { user: username });
    },
    onData(stream, { envelope, secure }, done) {
      simpleParser(stream).then((mail) => {
        received.push({ ...mail, envelope, secure });
        done();
      }, done);
    },
    ...options,
  });
  // A client that refuses the certificate hangs up in mid-handshake.
  server.on('error', () => undefined);
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => new Promise((resolve) => server.close(resolve)));

  const settings = {
    transport: 'SMTP',
    smtpHost: '127.0.0.1',
    smtpPort: server.server.address().port,
    smtpSecurity: 'NONE',
    smtpUsername: 'help',
    smtpPassword: SMTP_PASSWORD,
  };
  return { received, passwords, settings };
}
