import { z } from 'zod';
import { DAY, SECOND } from '../../../../platform/clock.ts';
import type { DeliveryEventKind } from '../../../../platform/database/generated/client.ts';
import { parseInput } from '../../../../platform/input/define.ts';
import { id, line } from '../../../../platform/input/fields.ts';
import type { DeliveryReport } from '../../../../platform/mail/delivery-events.ts';
import { inBrackets } from '../../../../platform/mail/outgoing-mail.ts';
import { failureKind } from '../delivery/failure-kind.ts';

/** The `v:` value that carries the outbox's id to Mailgun and back. */
export const MAIL_VARIABLE = 'ledgerdesk-mail';

const lenient = <Output>(schema: z.ZodType<Output>) => schema.optional().catch(undefined);
const words = lenient(z.union([z.string(), z.number().transform(String)]));

const subject = z.object({
  message: lenient(z.object({ headers: z.object({ 'message-id': line(998) }) })),
  'user-variables': lenient(z.object({ [MAIL_VARIABLE]: id })),
});

const eventData = z.object({
  event: z.string(),
  id: words,
  timestamp: lenient(z.number().min(0).max(1e11)),
  recipient: z.string(),
  severity: words,
  reason: words,
  'delivery-status': lenient(
    z.object({ code: words, 'enhanced-code': words, message: words, description: words }),
  ),
});

const KINDS = new Map<string, DeliveryEventKind>([
  ['delivered', 'DELIVERED'],
  ['opened', 'OPENED'],
  ['clicked', 'CLICKED'],
  ['complained', 'COMPLAINED'],
]);

/** Mailgun gave up, was blocked, or held the mail back for something other than a bounce. */
const NO_BOUNCE = ['old', 'espblock', 'suppress-complaint', 'suppress-unsubscribe'];

/** Which of our mails an event is about. It never throws, because it is read before the signature is checked. */
export function subjectOf(data: unknown): { mailId?: string; internetMessageId?: string } {
  const named = subject.safeParse(data).data;
  const bare = named?.message?.headers['message-id'];
  return { mailId: named?.['user-variables']?.[MAIL_VARIABLE], internetMessageId: bare && inBrackets(bare) };
}

function reasonOf({ reason = '', 'delivery-status': status }: z.output<typeof eventData>): string {
  const said = [status?.message, status?.description].find(Boolean) ?? reason;
  const codes = [status?.code, status?.['enhanced-code']].filter((code) => code && !said.includes(code));
  const advice = reason.startsWith('suppress-') ? ["(on Mailgun's own suppression list)"] : [];
  return [...codes, said, ...advice].join(' ');
}

/** Undefined for the kinds of event that say nothing of delivery. The payload decides, whatever the route. */
export function readEvent(body: unknown): DeliveryReport | undefined {
  const data = parseInput(z.object({ 'event-data': eventData }), body)['event-data'];
  const occurredAt = data.timestamp === undefined ? undefined : new Date(data.timestamp * SECOND);
  // Mailgun's ids are unique within a day only.
  const key = data.id ? `${data.id}:${Math.floor((occurredAt?.getTime() ?? 0) / DAY)}` : `${data.timestamp}`;
  const report = { source: 'MAILGUN', recipient: data.recipient, occurredAt, key } as const;

  if (data.event !== 'failed') {
    const kind = KINDS.get(data.event);
    return kind && { ...report, kind };
  }
  const reason = reasonOf(data);
  if (data.severity !== 'permanent') return { ...report, reason, kind: 'DELAYED' };
  return { ...report, reason, kind: NO_BOUNCE.includes(data.reason ?? '') ? 'FAILED' : failureKind(reason) };
}
