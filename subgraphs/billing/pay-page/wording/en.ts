export const en = {
  language: 'en',
  inMail: 'You can see this invoice and its payment options online:',
  test: 'This is a test page. No real money moves, and the invoice stays open.',
  open: 'Left to pay',
  download: 'Download the PDF',
  instalments: 'Instalments',
  instalmentSettled: 'settled',
  instalmentLeft: (amount: string) => `${amount} left`,
  online: 'Pay online',
  pay: (amount: string) => `Pay ${amount} now`,
  resume: (amount: string) => `Continue paying ${amount}`,
  sign: {
    SEPA_CORE: 'Sign a direct debit mandate',
    SEPA_B2B: 'Sign a business (B2B) direct debit mandate',
    CARD: 'Allow payments by card',
  },
  alsoSigns: {
    SEPA_CORE: 'This also allows direct debits for later invoices.',
    SEPA_B2B: 'This also allows business (B2B) direct debits for later invoices.',
    CARD: 'This also allows your card to be charged for later invoices.',
  },
  through: (provider: string) => `Through ${provider}.`,
  leaving: 'Taking you to the payment provider',
  goOn: 'Continue',
  notFinished: 'I did not finish',
  byTransfer: 'Pay by bank transfer',
  qrCode: 'QR code of this transfer',
  scan: 'Scan it with your banking app',
  queued: (amount: string, date: string) =>
    `${amount} will be collected automatically on or shortly after ${date}. Please do not pay it another way.`,
  underWay: (amount: string) => `A payment of ${amount} is under way. Please do not pay again.`,
  states: {
    sample: 'This is a sample invoice. Do not pay it.',
    nothingToPay: 'There is nothing to pay.',
    paid: 'This invoice is paid. Thank you.',
    credited: 'This invoice has been credited. There is nothing to pay.',
    settled: 'This invoice is settled, in part by a credit note. There is nothing to pay.',
    testPaid: 'The test payment succeeded.',
    expected:
      'This invoice will be collected automatically under your mandate. Please do not pay it another way.',
    waiting:
      'We are waiting for confirmation, which can take a while. Please do not pay again. You can close this page.',
    started:
      'A payment has been started and is not confirmed. If you finished it, there is nothing more to do.',
  },
  remarks: {
    failed: 'The last payment did not go through, or came back.',
    signed: 'Your mandate is signed. No debit of this invoice is planned yet.',
    notSigned: 'The mandate was not signed.',
  },
  problems: {
    provider:
      'The payment provider could not start this, and nothing was charged. Try again later, or pay another way.',
    tooMany: 'There have been too many tries. Try again in an hour.',
  },
  errors: {
    deadLink: {
      title: 'This link does not work',
      text: 'It is incomplete or has expired. Ask the sender of the invoice for a new one.',
    },
    later: { title: 'This page cannot be shown just now', text: 'Try again in a few minutes.' },
  },
};

export type PageWords = typeof en;
