import { inTurn } from '../../../platform/turns.ts';
import { createPaymentLink, startCheckout } from '../providers/checkout.ts';
import type { Choice } from './choices.ts';
import { PAY_PATH } from './link.ts';
import { standingOf } from './standing.ts';
import type { Visit } from './visit.ts';

async function pageAtProvider(
  { context, invoice, query }: Visit,
  { account, offer }: Choice,
): Promise<string | null> {
  const { id: invoiceId, billingAccountId } = invoice;
  const providerAccountId = account.id;
  const returnUrl = `${context.services.settings.publicUrl}${PAY_PATH}?${query}&after=${offer.pays ? 'pay' : 'sign'}`;
  if (offer.pays)
    return (await createPaymentLink(context, { invoiceId, providerAccountId, returnUrl }, offer)).url;

  // One that comes with a payment or a schedule is not what the button says.
  const pending = await context.db.mandate.findFirst({
    where: {
      ...{ billingAccountId, providerAccountId, kind: offer.signs ?? undefined, isScheduled: false },
      status: 'PENDING',
      signUrl: { not: null },
      attempts: { none: {} },
    },
    orderBy: { id: 'desc' },
  });
  return (
    pending?.signUrl ??
    (await startCheckout(context, { billingAccountId, providerAccountId, offer, returnUrl })).url
  );
}

/** The provider's page for a button. Null if the page would no longer show that button. */
export function start(visit: Visit, key: string | undefined): Promise<string | null> {
  // The second request of a double click waits for the first, and so finds what that one made.
  return inTurn(visit.context, `payment page:${visit.invoice.billingAccountId}`, async () => {
    const standing = await standingOf({ ...visit, after: undefined });
    const choice = 'choices' in standing && standing.choices.find((each) => each.key === key);
    return choice ? pageAtProvider(visit, choice) : null;
  });
}
