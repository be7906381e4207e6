import type { DeliveryEvent, DeliveryEventKind, OutgoingMail } from '../database/generated/client.ts';

/** Worst first. A mail is in the worst state that any of its recipients is in. */
const STATES = [
  'BOUNCED',
  'FAILED',
  'SUPPRESSED',
  'COMPLAINED',
  'DELAYED',
  'WITHHELD',
  'WAITING',
  'SENT',
  'DELIVERED',
] as const;

export type DeliveryState = (typeof STATES)[number];

export interface RecipientDelivery {
  address: string;
  state: DeliveryState;
  reason: string | null;
  events: DeliveryEvent[];
}

export const UNDELIVERED: DeliveryEventKind[] = ['BOUNCED', 'FAILED', 'SUPPRESSED'];

/** The first kind that has happened decides, so the order in which events arrive does not matter. */
const DECIDING: [DeliveryEventKind, DeliveryState][] = [
  ['COMPLAINED', 'COMPLAINED'],
  ['BOUNCED', 'BOUNCED'],
  ['FAILED', 'FAILED'],
  ['SUPPRESSED', 'SUPPRESSED'],
  ['DELIVERED', 'DELIVERED'],
  ['OPENED', 'DELIVERED'],
  ['CLICKED', 'DELIVERED'],
  ['DELAYED', 'DELAYED'],
];

/** To and Cc, each once and in lower case. */
export function addressesOf({ recipients, cc }: Pick<OutgoingMail, 'recipients' | 'cc'>): string[] {
  return [...new Set([...recipients, ...cc].map((address) => address.toLowerCase()))];
}

export function deliveriesOf(mail: OutgoingMail, all: DeliveryEvent[]): RecipientDelivery[] {
  return addressesOf(mail).map((address) => {
    const events = all
      .filter(({ recipient }) => recipient === address)
      .sort((a, b) => a.occurredAt.getTime() - b.occurredAt.getTime());
    for (const [kind, state] of DECIDING) {
      const event = events.findLast((each) => each.kind === kind);
      if (event) return { address, state, reason: state === 'DELIVERED' ? null : event.reason, events };
    }
    return { address, state: mail.status, reason: mail.status === 'SENT' ? null : mail.lastError, events };
  });
}

export function overallState(mail: OutgoingMail, deliveries: RecipientDelivery[]): DeliveryState {
  return STATES.find((state) => deliveries.some((each) => each.state === state)) ?? mail.status;
}
