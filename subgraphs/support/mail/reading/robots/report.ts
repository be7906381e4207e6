import { addressesIn, addressesInText, MAX_ADDRESSES } from '../addresses.ts';
import { messageIdsIn, oneLine } from '../headers.ts';
import { fieldValues, type Evidence } from './evidence.ts';

export interface FailedRecipient {
  address: string;
  /** False while the server keeps trying. */
  isFinal: boolean;
  /** True if the next mail would fail too. */
  isPermanent: boolean;
  reason: string;
}

/** What a bounce or a complaint says of the mail that it is about. */
export interface MailReport {
  /** In angle brackets. */
  messageIds: string[];
  recipients: FailedRecipient[];
}

const MAX_REASON_LENGTH = 500;
const MAX_IDS = 20;
/** An enhanced status or an SMTP reply, but no part of a network address. */
const CODE = /(?<![\w.])([45])(?:\.\d{1,3}\.\d{1,3}(?!\.?\d)|[0257]\d(?=[ :-]))/;
const FULL = /(?<![\d.])5\.2\.2(?!\d)|(?:mailbox|inbox)(?: is)? full|quota|exceeded the local limit/i;
const STILL_TRYING =
  /delayed|will (?:be )?retr|will (?:keep|continue) trying|warning (?:message )?only|temporar/i;
const FINAL =
  /permanent|given up|unknown user|user unknown|no such user|invalid (?:user|address)|(?:not|n't) (?:exist|be found|have a)/i;

function messageIdsOf({ original, fields, headers }: Evidence): string[] {
  const named = fieldValues(`${fields}\n\n${original}`, '(?:X-)?(?:Original-)?Message-ID').slice(0, MAX_IDS);
  const ids = [...named, headers.first('x-original-message-id'), headers.first('in-reply-to')];
  return [...new Set(ids.flatMap((value) => messageIdsIn(value).slice(0, 1)))];
}

/** RFC 3464 gives each recipient a group of fields. A full mailbox may empty, whatever its code says. */
function reportedFailures(text: string): FailedRecipient[] {
  const groups = text
    .split(/\n[ \t]*\n/)
    .flatMap((group) =>
      fieldValues(group, 'Final-Recipient').length > 1 ? group.split(/^(?=Final-Recipient)/im) : group,
    );
  return groups.flatMap((group) => {
    const field = (name: string) => fieldValues(group, name)[0] ?? '';
    const [address] = addressesInText(`${field('Original-Recipient')} ${field('Final-Recipient')}`);
    if (!address || /^(?:deliver|relayed|expanded)/i.test(field('Action'))) return [];
    const diagnosis = field('Diagnostic-Code').replace(/^[\w-]{1,30};/, '');
    const said = `${field('Status')} ${diagnosis}`;
    const isHard = !/^delayed/i.test(field('Action')) && CODE.exec(said)?.[1] !== '4';
    const isFinal = isHard || /^(?:fail|expired)/i.test(field('Action'));
    const reason = oneLine(
      diagnosis.includes(field('Status').split(' ', 1).join('')) ? diagnosis : said,
      MAX_REASON_LENGTH,
    );
    return {
      address,
      isFinal,
      isPermanent: isHard && !FULL.test(said),
      reason: reason || 'No reason was given.',
    };
  });
}

/** In a notice for people, the failed addresses are those that are neither the reporter's nor ours. */
function describedFailures({ headers, notice, subject, original }: Evidence): FailedRecipient[] {
  const text = notice
    .slice(0, 20_000)
    .replace(/^[ \t]{0,8}(?:From|Sender|Reply-To|Cc|Subject):.*|MAIL FROM: ?\S*/gim, '');
  const others = addressesIn(headers, 'from', 'to', 'reply-to');
  const mentioned = addressesInText(text).filter((address) => !others.includes(address));
  const addressed = addressesInText(fieldValues(original, 'To|Cc').slice(0, 2).join(' '));
  const addresses =
    [
      addressesIn(headers, 'x-failed-recipients'),
      mentioned.filter((address) => addressed.includes(address)),
      mentioned.filter((address) => !/^(?:postmaster|mailer-daemon|abuse)@/.test(address)),
      addressed.length === 1 ? addressed : [],
    ].find((candidates) => candidates.length > 0) ?? [];

  const lowered = text.toLowerCase();
  const places = addresses
    .slice(0, MAX_ADDRESSES)
    .map((address) => ({ address, at: lowered.indexOf(address) }));
  return places.map(({ address, at }) => {
    const next = Math.min(...places.map((other) => (other.at > at ? other.at : text.length)));
    const passage = text.slice(Math.max(at, 0), next);
    const code = CODE.exec(passage);
    const isStillTrying = STILL_TRYING.test(`${subject} ${text}`);
    const isHard = code ? code[1] === '5' : FINAL.test(text) && !isStillTrying;
    return {
      address,
      isFinal: isHard || (!isStillTrying && (!code || FINAL.test(text))),
      isPermanent: isHard && !FULL.test(places.length === 1 ? text : passage),
      reason:
        oneLine(code ? passage.slice(code.index).split('\n\n', 1).join('') : text, MAX_REASON_LENGTH) ||
        subject,
    };
  });
}

function complainants({ fields, original, headers }: Evidence): FailedRecipient[] {
  const addressed = addressesInText(fieldValues(original, 'To')[0] ?? '');
  const addresses = [
    addressesInText(
      fieldValues(
        `${fields}\n\n${original}`,
        'Original-Rcpt-To|Removal-Recipient|X-HmXmrOriginalRecipient',
      ).join(' '),
    ),
    addressesIn(headers, 'x-hmxmroriginalrecipient'),
    headers.has('x-apple-unsubscribe') ? addressesIn(headers, 'from') : [],
    addressed.length === 1 ? addressed : [],
  ].find((candidates) => candidates.length > 0);
  const type = oneLine(fieldValues(fields, 'Feedback-Type')[0] ?? '', 40).toLowerCase();
  // These two are no wish to stop receiving mail.
  if (type === 'not-spam' || type === 'auth-failure') return [];
  const reason = headers.has('x-apple-unsubscribe') ? 'Unsubscribed.' : `Reported as ${type || 'abuse'}.`;
  return (addresses ?? []).map((address) => ({ address, isFinal: true, isPermanent: true, reason }));
}

function failures(evidence: Evidence): FailedRecipient[] {
  const reported = reportedFailures(evidence.fields || evidence.notice);
  if (reported.length > 0) return reported;
  // A gateway may wrap the real report in a notice of its own.
  const wrapped = evidence.notice.includes('@') ? [] : reportedFailures(evidence.original);
  return wrapped.length > 0 ? wrapped : describedFailures(evidence);
}

export function reportOf(evidence: Evidence, kind: 'BOUNCE' | 'COMPLAINT'): MailReport {
  const recipients = kind === 'BOUNCE' ? failures(evidence) : complainants(evidence);
  const unique = new Map(recipients.map((recipient) => [recipient.address, recipient]));
  return { messageIds: messageIdsOf(evidence), recipients: [...unique.values()].slice(0, MAX_ADDRESSES) };
}
