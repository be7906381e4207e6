export const en = {
  subject: (number: string) => `Payment reminder for invoice ${number}`,
  overdue: (number: string, issuedOn: string, amount: string, dueOn: string) =>
    `Of invoice ${number} of ${issuedOn}, ${amount} is overdue. Payment was due on ${dueOn}.`,
  debitFailed: 'We could not collect it from your account.',
  bankSaid: (reason: string) => `The bank gave this reason: ${reason}.`,
  causes: {
    noMoney: 'the account had too little money',
    wrongAccount: 'the account details are wrong',
    closed: 'the account is closed',
    blocked: 'the account is blocked for direct debits',
    noMandate: 'there is no valid mandate',
    takenBack: 'you asked for the money back',
    refused: 'you refused the debit',
  },
  pleaseTransfer: 'Please transfer this amount now.',
  payOnline: 'You can see the invoice and pay it here:',
  alreadyPaid: 'If you have paid in the meantime, please ignore this reminder.',
  fee: (number: string) => `Fee for late payment of invoice ${number}`,
};

export type DunningWording = typeof en;
