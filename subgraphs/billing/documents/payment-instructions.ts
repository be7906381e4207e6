import type { BillingDocument, PaymentRequest } from './document.ts';
import type { Voice } from './wording/voice.ts';

export interface Instructions {
  sentence: string;
  details: [label: string, value: string][];
}

const inGroupsOfFour = (code: string) => code.replace(/.{4}(?=.)/g, '$& ');

/** How to pay, in the same words on the PDF, in the XML and in the mail. */
export function instructionsOf(
  { seller, payable }: BillingDocument,
  payment: PaymentRequest,
  voice: Voice,
  amount = payable,
): Instructions {
  const { words } = voice;
  const said = (
    say: (amount: string, date: string) => string,
    details: [string, string | null | undefined][],
  ) => ({
    sentence: say(voice.money(amount), voice.date(payment.dueOn)),
    details: details.filter((detail): detail is [string, string] => Boolean(detail[1])),
  });
  const reference: [string, string] = [words.paymentReference, inGroupsOfFour(payment.reference)];

  switch (payment.method) {
    case 'SEPA_DIRECT_DEBIT':
      return said(words.byDebit, [
        [words.debitedAccount, payment.debtorIban && inGroupsOfFour(payment.debtorIban)],
        [words.mandate, payment.mandateReference],
        [words.creditorId, payment.creditorId],
      ]);
    case 'CARD':
      return said(words.byCard, [reference]);
    case 'BANK_TRANSFER':
      return said(words.byTransfer, [
        [words.beneficiary, seller.iban && seller.name],
        ['IBAN', seller.iban && inGroupsOfFour(seller.iban)],
        ['BIC', seller.iban && seller.bic],
        reference,
      ]);
  }
}
