import type { FastifyRequest } from 'fastify';
import type { Context } from '../../../platform/context.ts';
import type {
  BillingAccount,
  Customer,
  Invoice,
  Mandate,
  MandateKind,
  PaymentAttempt,
  PaymentProvider,
  ProviderAccount,
  Refund,
} from '../../../platform/database/generated/client.ts';
import type { Address } from '../../../platform/input/address.ts';
import type { Shape } from '../../../platform/input/define.ts';

/** One provider account, ready to be called. */
export interface Connection<Config = unknown> {
  context: Context;
  account: ProviderAccount;
  /** Its settings, with the secret ones decrypted. */
  config: Config;
}

/** What a customer can do on a provider's page. */
export interface Offer {
  signs: MandateKind | null;
  pays: boolean;
}

export interface Payer {
  billingAccount: BillingAccount;
  customer: Customer;
  address: Address | null;
  email: string | null;
  /** The network address of whoever asked for the page. */
  ip: string | null;
}

/** Payments that the provider makes by itself. */
export interface Schedule {
  frequency: 'DAY' | 'WEEK' | 'MONTH' | 'YEAR';
  amount: string;
  /** Of the week (Sunday is 1), month or year. */
  day?: number;
  delay?: number;
  count?: number;
}

/** A mandate to sign, a payment to make, or both. They are committed already. */
export interface Checkout {
  mandate: Mandate | null;
  attempt: PaymentAttempt | null;
  invoice: Invoice | null;
  payer: Payer;
  schedule?: Schedule;
  /** Where the provider sends the customer afterwards, and where it reports on this checkout. */
  returnUrl: string;
  callbackUrl: string;
}

type Data = Record<string, string | number | boolean | null>;

/** What a provider says of a mandate. A field that is left out stays, and `data` is merged. */
export type MandateReport = Partial<
  Pick<Mandate, 'status' | 'kind' | 'reference' | 'externalId' | 'requestId' | 'iban' | 'bic' | 'signedOn'> &
    Pick<Mandate, 'holderName' | 'holderEmail' | 'isScheduled' | 'message'>
> & {
  holderAddress?: Address;
  data?: Data;
  /** `ACTIVE` lifts a suspension only with this, since a provider does not know of those made here. */
  isResumed?: boolean;
};

/** What a provider says of an attempt. With no `status`, it only has a `message` for staff. */
export interface AttemptReport {
  /** `FAILED` returns one that was paid. `RETURNED` says that it was paid, whether or not that was seen. */
  status?: 'PENDING' | 'RETRYING' | 'PAID' | 'FAILED' | 'RETURNED' | 'CANCELLED';
  externalId?: string;
  reasonCode?: string | null;
  message?: string | null;
  paidOn?: Date;
  /** Its place in a feed. Once an attempt has one, only reports with a higher one count. */
  sequence?: string;
  data?: Data;
}

export interface RefundReport {
  status: 'PENDING' | 'PAID' | 'FAILED';
  externalId?: string;
  message?: string | null;
}

/** `absent` is the provider's word that it has no such thing. Null means that it cannot say. */
export type Finding<Report> = Report | 'absent' | null;

export interface Callback {
  /** A server's call, or the customer's browser coming back. */
  channel: 'callback' | 'return';
  /** As it was sent, without the question mark. */
  query: string;
  headers: FastifyRequest['headers'];
  body: Buffer;
}

/** What a callback names. It is never believed, and only says what to ask about. */
export type Cue = Record<string, string>;

/**
 * All that differs between providers. A method throws `ProviderError` when its call fails, holds no
 * transaction while it waits, and never repeats a call that may have moved money.
 */
export interface Adapter<Config = unknown> {
  provider: Exclude<PaymentProvider, 'BANK'>;
  name: string;
  /** Its field in `CreateProviderAccountInput`. */
  key: string;
  settings: Shape;
  /** Stored encrypted, and never given back. */
  secrets: Shape;
  /** Settings that say whose account it is, and so cannot change once it has been used. */
  identity: string[];
  /** Which payments it can pay back: none, those that it collected, or any, by transfer. */
  refunds: 'NONE' | 'OWN' | 'ANY';
  takesSchedules: boolean;
  /** For how long a paid attempt is still asked about, where nothing else would report its return. */
  watchesPaidDays: number;

  /** The first that fits is the default. */
  offers(config: Config): Offer[];
  /** Throws `BAD_REQUEST` for what it does not take, before anything is stored. */
  checkCurrency(currency: string, kind: MandateKind | null): void;
  test(connection: Connection<Config>): Promise<void>;

  startCheckout(
    connection: Connection<Config>,
    checkout: Checkout,
  ): Promise<{ url: string; mandate?: MandateReport; attempt?: AttemptReport }>;
  checkMandate(connection: Connection<Config>, mandate: Mandate): Promise<MandateReport>;
  cancelMandate(connection: Connection<Config>, mandate: Mandate): Promise<void>;
  /** Without it, a suspension is known only here. */
  setSuspended?(connection: Connection<Config>, mandate: Mandate, isSuspended: boolean): Promise<void>;

  /** Sends a queued attempt. `sendCount` says which time this is. Only a `HANDED_OVER` one may lack a mandate. */
  send(
    connection: Connection<Config>,
    attempt: PaymentAttempt,
    invoice: Invoice,
    mandate: Mandate | null,
  ): Promise<AttemptReport>;
  checkAttempt(connection: Connection<Config>, attempt: PaymentAttempt): Promise<Finding<AttemptReport>>;
  /** Returns only if no money can come of it any more. */
  cancelAttempt?(connection: Connection<Config>, attempt: PaymentAttempt): Promise<void>;

  /** `attempt` is null for a payment that came another way. */
  refund?(
    connection: Connection<Config>,
    refund: Refund,
    attempt: PaymentAttempt | null,
  ): Promise<RefundReport>;
  checkRefund?(connection: Connection<Config>, refund: Refund): Promise<Finding<RefundReport>>;

  /** Runs first in each round, and applies what has changed. */
  readFeeds?(connection: Connection<Config>): Promise<void>;
  /** Runs last in each round, to submit what was sent. */
  finishRound?(connection: Connection<Config>): Promise<void>;

  /** Checks the signature, and throws `UNAUTHENTICATED` for a wrong one. It calls nobody. Null asks only for a round. */
  readCallback(connection: Connection<Config>, callback: Callback): Cue | null;
  /** `subjectId` is the mandate or attempt that the callback's URL was made for. It may be repeated. */
  followCue?(connection: Connection<Config>, cue: Cue, subjectId: string | null): Promise<void>;
}
