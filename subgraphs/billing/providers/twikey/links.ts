import { z } from 'zod';
import { DAY } from '../../../../platform/clock.ts';
import type { Transaction } from '../../../../platform/context.ts';
import type { PaymentAttempt } from '../../../../platform/database/generated/client.ts';
import { addDays, isoDate } from '../../../../platform/dates.ts';
import { isUnderWay } from '../../collections/attempt.ts';
import type { AttemptReport, Checkout, Finding } from '../adapter.ts';
import { applyAttemptReport } from '../apply-reports.ts';
import { hasSettled } from '../check.ts';
import { foreignId, pageUrl } from '../http.ts';
import { ProviderError } from '../provider-error.ts';
import { ask, call, unlessMissing } from './api.ts';
import type { Feed } from './feed.ts';
import type { Twikey } from './settings.ts';
import { bankMessage, customerFields, eurosOf, stateName } from './values.ts';

const LINK_DAYS = 14;

const link = z.object({ id: foreignId, state: stateName });
type TwikeyLink = z.output<typeof link>;

/** The manual shows all three. */
const links = z.union([
  z.array(link),
  z.object({ Links: z.array(link) }).transform(({ Links }) => Links),
  z.object({ links: z.array(link) }).transform((page) => page.links),
]);

/** A declined payment ends nothing: the customer may try again on the same link. */
function reportOn({ state }: TwikeyLink): AttemptReport {
  if (state === 'EXPIRED') return { status: 'CANCELLED', message: 'The link has expired.' };
  return { status: state === 'PAID' ? 'PAID' : 'PENDING' };
}

export async function createLink(
  connection: Twikey,
  attempt: PaymentAttempt,
  { payer, invoice, returnUrl }: Checkout,
) {
  const { companyName, ...customer } = customerFields(payer);
  const { id, url } = await ask(connection, z.object({ id: foreignId, url: pageUrl }), 'POST /payment/link', {
    form: {
      ...customer,
      lastname: String(companyName).slice(0, 50),
      ct: connection.config.templateId,
      title: bankMessage(invoice?.number ?? 'Payment on account'),
      remittance: attempt.endToEndId,
      amount: eurosOf(attempt.amount),
      redirectUrl: returnUrl,
      expiry: isoDate(addDays(attempt.collectOn, LINK_DAYS)),
    },
  });
  return { url, attempt: { externalId: id } };
}

async function linkOf(connection: Twikey, { externalId }: PaymentAttempt): Promise<TwikeyLink | undefined> {
  return (
    await unlessMissing(ask(connection, links, 'GET /payment/link', { query: { id: externalId } }))
  )?.[0];
}

export async function checkLink(
  connection: Twikey,
  attempt: PaymentAttempt,
): Promise<Finding<AttemptReport>> {
  // The feed tells of one that is paid after it was withdrawn.
  if (!isUnderWay(attempt)) return null;
  const found = await linkOf(connection, attempt);
  return found ? reportOn(found) : { status: 'CANCELLED', message: 'The link was removed at Twikey.' };
}

function checkIdle({ context }: Twikey, { sentAt }: PaymentAttempt, found: TwikeyLink | undefined): void {
  if (found?.state === 'PAID') throw new ProviderError('refused', 'The link has been paid.');
  // One that was opened and left stays started until it expires.
  if (found?.state === 'PENDING' || (found?.state === 'STARTED' && !hasSettled(context, sentAt, DAY)))
    throw new ProviderError('refused', 'The customer has started to pay the link.');
}

/** Twikey archives a link in any state, so it is read before and after. */
export async function withdrawLink(connection: Twikey, attempt: PaymentAttempt): Promise<void> {
  checkIdle(connection, attempt, await linkOf(connection, attempt));
  await unlessMissing(call(connection, 'DELETE /payment/link', { query: { id: attempt.externalId } }));
  checkIdle(connection, attempt, await linkOf(connection, attempt));
}

const findAttempt = ({ db }: Transaction, { account }: Twikey, { id }: TwikeyLink) =>
  db.paymentAttempt.findFirst({ where: { providerAccountId: account.id, kind: 'LINK', externalId: id } });

/** Nothing follows paid, so these reports need no order. */
export const linkFeed: Feed<TwikeyLink> = {
  name: 'links',
  path: '/payment/link/feed',
  query: { all: true },
  page: links,
  find: findAttempt,
  async apply(tx, connection, entry) {
    const attempt = await findAttempt(tx, connection, entry);
    if (attempt) await applyAttemptReport(tx, attempt.id, reportOn(entry));
  },
};
