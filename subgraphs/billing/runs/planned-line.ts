import type { SaleType } from '../../../platform/database/generated/client.ts';
import { exact } from '../../../platform/decimal.ts';
import type { LineOrigin } from '../proforma-lines/change-lines.ts';
import { priceLine } from '../proforma-lines/price-line.ts';
import type { Days } from '../recurring/calendar.ts';
import type { UsageGroup } from '../usage/usage-line.ts';
import type { Work } from '../work/support.ts';

type Priced = Awaited<ReturnType<typeof priceLine>>;

/** A line that is priced and not yet written, with the one thing that it bills. */
export interface PlannedLine {
  line: Priced & LineOrigin & { type: SaleType };
  period?: Days & { recurringChargeId: string };
  usage?: UsageGroup;
  work?: Work;
}

/**
 * Takes a fraction of a line without rounding its quantity: 17 days of 31 become 17 units at a price for 31.
 * The line then has its own price, since the catalogue's would bring its own base quantity back.
 */
export function inParts(
  { quantity, baseQuantity }: Priced,
  parts: number,
  whole: number,
): Pick<Priced, 'quantity' | 'baseQuantity' | 'hasOwnPrice'> {
  return {
    quantity: exact(quantity).times(parts).toFixed(),
    baseQuantity: exact(baseQuantity).times(whole).toFixed(),
    hasOwnPrice: true,
  };
}
