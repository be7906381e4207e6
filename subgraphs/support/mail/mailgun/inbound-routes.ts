import type { FastifyReply, FastifyRequest } from 'fastify';
import { z } from 'zod';
import { systemCaller } from '../../../../platform/access/caller.ts';
import { organizationOf } from '../../../../platform/access/owner.ts';
import { actingAs, type Context } from '../../../../platform/context.ts';
import type { Mailbox } from '../../../../platform/database/generated/client.ts';
import { ApiError, invalidField, limitExceeded, unauthenticated } from '../../../../platform/errors.ts';
import { parseInput } from '../../../../platform/input/define.ts';
import { email, id } from '../../../../platform/input/fields.ts';
import type { Route } from '../../../../platform/subgraph.ts';
import { inOneLine, recordOutcome } from '../../mailboxes/health.ts';
import { mailboxes, secretOf } from '../../mailboxes/mailbox.ts';
import { MAX_MAIL_BYTES, receiveMail } from '../receive-mail.ts';
import { readForm, textOf, type FormField } from './form.ts';
import { isAttachment, jsonOf, rebuildMessage } from './rebuild-message.ts';
import { onceFor, UNSIGNED, verifySignature } from './signature.ts';

/** URL encoding can triple a message. */
const MAX_REQUEST_BYTES = 80 * 1024 ** 2;
/** The one answer after which Mailgun does not try again. */
const REJECTED_FOR_GOOD = 406;

export const routePath = (mailboxId: string): string => `/api/mail/mailgun/${mailboxId}`;
/** Mailgun posts the message whole to a URL that ends in `mime`. */
export const mimeRoutePath = (mailboxId: string): string => `${routePath(mailboxId)}/mime`;

/** The URL alone names the organisation and the mailbox. */
async function openMailbox(visitor: Context, { params }: FastifyRequest) {
  const mailboxId = parseInput(z.object({ id }), params).id;
  const organizationId = await organizationOf(visitor, mailboxes, mailboxId);
  const context = organizationId && actingAs(visitor, systemCaller(organizationId));
  const mailbox = context && (await mailboxes.load(context, mailboxId));
  if (!context || !mailbox || mailbox.intake !== 'MAILGUN')
    throw unauthenticated('No mailbox takes mail from Mailgun at this address.');
  return { context, mailbox };
}

function checkSize(fields: FormField[]): void {
  if (fields.reduce((sum, { bytes }) => sum + bytes.length, 0) > MAX_MAIL_BYTES)
    throw limitExceeded(
      'mail size',
      `This mail exceeds the mail size limit of ${MAX_MAIL_BYTES / 1024 ** 2} MB.`,
    );
}

/** The fields tell the mode, so a route that has the other URL loses nothing. */
function messageIn(form: FormField[]): Buffer {
  const whole = form.find(({ name, bytes }) => name === 'body-mime' && bytes.length > 0);
  const hasHeaders = textOf(form, 'message-headers') !== undefined;
  const content = form.filter((field) => /^body-(plain|html)$/.test(field.name) || isAttachment(field));
  // A parsed post repeats each header as a field, so there `body-mime` is a header that the sender made up.
  const isHeader = jsonOf(form, 'message-headers', z.array(z.array(z.unknown())))?.some(
    ([name]) => name === 'body-mime',
  );
  if (whole && !isHeader) {
    checkSize([whole]);
    return whole.bytes;
  }

  if (!hasHeaders && content.length === 0)
    throw invalidField('body-mime', 'The post holds neither a raw message nor a parsed one.');
  if (textOf(form, 'message-url') && jsonOf(form, 'attachments', z.array(z.unknown()).min(1)))
    throw invalidField('attachments', 'The route must use forward(): store() posts no attachments.');
  checkSize(content);
  return rebuildMessage(form);
}

async function receive(context: Context, mailbox: Mailbox, form: FormField[]) {
  const signature = Object.fromEntries(
    ['timestamp', 'token', 'signature'].map((name) => [name, textOf(form, name)]),
  );
  const key = secretOf(context, mailbox, 'mailgunSigningKey');
  const digest = verifySignature(signature, [key], context.clock.now());

  const raw = messageIn(form);
  const envelopeRecipient = email.safeParse(textOf(form, 'recipient')?.split(',')[0]).data;
  const mail = await onceFor(context, digest, (tx) =>
    receiveMail(tx, raw, { mailboxId: mailbox.id, envelopeRecipient }),
  );
  if (mailbox.receivingError) await recordOutcome(context, mailbox.id, 'receivingError', null);
  return mail ? { outcome: 'stored', id: mail.id, ticketId: mail.ticketId } : { outcome: 'repeated' };
}

async function handle(visitor: Context, request: FastifyRequest, reply: FastifyReply): Promise<unknown> {
  const { context, mailbox } = await openMailbox(visitor, request);
  const form = await readForm(request.body, request.headers['content-type']);
  try {
    return await receive(context, mailbox, form);
  } catch (error) {
    if (!(error instanceof ApiError) || error.message === UNSIGNED) throw error;
    if (error.extensions.limit !== 'mail size') {
      await recordOutcome(context, mailbox.id, 'receivingError', `Mailgun was refused. ${error.message}`);
      throw error;
    }
    const skipped = inOneLine(
      `${error.message} It was from ${textOf(form, 'sender') ?? 'an unknown sender'}.`,
    );
    await recordOutcome(context, mailbox.id, 'lastSkippedMail', skipped);
    reply.code(REJECTED_FOR_GOOD);
    return { errors: [{ message: error.message, extensions: error.extensions }] };
  }
}

export const mailgunInboundRoutes: Route[] = [routePath(':id'), mimeRoutePath(':id')].map((path) => ({
  method: 'POST',
  path,
  permission: 'public',
  isSigned: true,
  rawBody: { limitName: 'Mailgun request size', maxBytes: MAX_REQUEST_BYTES },
  admit: openMailbox,
  handle,
}));
