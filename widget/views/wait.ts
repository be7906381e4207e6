import type { Availability } from '../contract.ts';
import { h, type Child } from '../dom.ts';
import type { Help } from '../help.ts';
import { icon } from '../icons.ts';

const HOUR = 60;
const DAY = 24 * HOUR;

function duration({ wordsLocale }: Help, minutes: number): string {
  const [unit, size] =
    minutes >= 2 * DAY ? ['day', DAY] : minutes >= 1.5 * HOUR ? ['hour', HOUR] : ['minute', 1];
  const amount = Math.max(1, Math.round(minutes / size));
  return amount.toLocaleString(wordsLocale, { style: 'unit', unit, unitDisplay: 'long' });
}

/** Undefined if it cannot be had. A ticket can be opened all the same. */
export const availabilityOf = ({ api, host }: Help, signal: AbortSignal): Promise<Availability | undefined> =>
  api.get<Availability>('availability', { segment: host.segment }, signal).catch(() => undefined);

/** Says who is there, and how long a reply should take. */
export function expectedWait(help: Help, availability: Availability): Child {
  const { words } = help;
  const { isOpen, hasAgentsOnline, expectedWaitMinutes: minutes, opensAt } = availability;
  const opening =
    opensAt &&
    help.format(opensAt, {
      weekday: 'long',
      day: 'numeric',
      month: 'short',
      hour: 'numeric',
      minute: '2-digit',
    });
  const presence = hasAgentsOnline ? words.online : !isOpen && (opening ? words.backOn(opening) : words.away);
  const wait = minutes === null ? words.replySoon : words.replyIn(duration(help, minutes));
  return h(
    'p',
    { class: 'wait' },
    hasAgentsOnline ? h('span', { class: 'dot present' }) : icon('clock'),
    [presence, wait].filter(Boolean).join(' '),
  );
}
