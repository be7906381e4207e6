import { randomInt } from 'node:crypto';
import type { Context, Transaction } from '../../../platform/context.ts';
import { lockName } from '../../../platform/database/lock.ts';

/** No 0/O/Q, 1/I/L, 2/Z, 5/S, 6/G, 8/B or U/V to mistake for each other, and no vowels to spell words with. */
const ALPHABET = '3479CDFHJKMNPRTWXY';
const LENGTH = 6;

/** One of 34 million, at random, so that a number says nothing of how many tickets there are. */
export const randomTicketNumber = (): string =>
  Array.from({ length: LENGTH }, () => ALPHABET[randomInt(ALPHABET.length)]).join('');

/** A number that no ticket of the organisation has. */
export async function newTicketNumber(tx: Transaction): Promise<string> {
  for (;;) {
    const number = randomTicketNumber();
    await lockName(tx, `ticket:${number}`);
    if ((await tx.db.ticket.count({ where: { number } })) === 0) return number;
  }
}

/** For an import, which would run out of locks. Should another ticket take it meanwhile, the table refuses the second. */
export async function unusedTicketNumber({ db }: Context): Promise<string> {
  for (;;) {
    const number = randomTicketNumber();
    if ((await db.ticket.count({ where: { number } })) === 0) return number;
  }
}
