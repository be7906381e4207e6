import type { Context } from '../../../platform/context.ts';
import type { BillingAccount } from '../../../platform/database/generated/client.ts';
import { exact } from '../../../platform/decimal.ts';
import { conflict } from '../../../platform/errors.ts';
import { priceBillable } from '../catalogue/billable.ts';
import { languageOfCustomer } from '../directory.ts';
import { inParts, type PlannedLine } from '../runs/planned-line.ts';
import { currentSettings } from '../settings/settings.ts';
import type { Work } from './support.ts';

const WORDS: Record<string, Record<'OVERDRAFT' | 'RENEWAL', string>> = {
  de: { OVERDRAFT: 'überzogene Punkte', RENEWAL: 'Verlängerung' },
  es: { OVERDRAFT: 'puntos excedidos', RENEWAL: 'renovación' },
  fr: { OVERDRAFT: 'points en dépassement', RENEWAL: 'renouvellement' },
  nl: { OVERDRAFT: 'overschreden punten', RENEWAL: 'verlenging' },
};
const IN_ENGLISH = { OVERDRAFT: 'overdrawn points', RENEWAL: 'renewal' };

/** A label holds 200 characters, of which a title may take this many. */
const MAX_TITLE_LENGTH = 160;

function labelOf({ kind, title, quantity }: Work, language: string): string {
  const name =
    title.length > MAX_TITLE_LENGTH
      ? `${title.slice(0, MAX_TITLE_LENGTH).replace(/\p{Surrogate}$/u, '')}…`
      : title;
  const what = kind === 'TIME' ? `${quantity} min` : (WORDS[language.slice(0, 2)] ?? IN_ENGLISH)[kind];
  return `${name} (${what})`;
}

/** Time shows as hours where a decimal holds it exactly, and otherwise as minutes at a price for 60. */
export async function planWork(context: Context, account: BillingAccount, work: Work): Promise<PlannedLine> {
  const { kind, id, ticketId, contractId, quantity } = work;
  const [settings, language] = await Promise.all([
    currentSettings(context),
    languageOfCustomer(context, account.customerId),
  ]);
  const itemId = kind === 'TIME' ? settings.hourItemId : settings.pointItemId;
  if (!itemId)
    throw conflict(`Choose the item for ${kind === 'TIME' ? 'an hour' : 'a point'} in the billing settings.`);

  const priced = await priceBillable(context, account, { itemId, quantity });
  const hours = exact(quantity).dividedBy(60);
  const asTime = hours.decimalPlaces() <= 2 ? { quantity: hours.toFixed() } : inParts(priced, 1, 60);

  return {
    line: {
      ...priced,
      ...(kind === 'TIME' && { ...asTime, periodStart: work.startsOn, periodEnd: work.endsOn }),
      label: labelOf(work, language),
      type: kind === 'RENEWAL' ? 'RECURRING' : 'CONSUMPTION',
      lineKey: `${kind.toLowerCase()}:${id}`,
      ticketId,
      contractId,
    },
    work,
  };
}
