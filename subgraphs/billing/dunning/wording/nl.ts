import type { DunningWording } from './en.ts';

export const nl: DunningWording = {
  subject: (number) => `Betalingsherinnering voor factuur ${number}`,
  overdue: (number, issuedOn, amount, dueOn) =>
    `Van factuur ${number} van ${issuedOn} is ${amount} achterstallig. De vervaldatum was ${dueOn}.`,
  debitFailed: 'We konden het bedrag niet van uw rekening afschrijven.',
  bankSaid: (reason) => `De bank gaf deze reden: ${reason}.`,
  causes: {
    noMoney: 'het saldo was ontoereikend',
    wrongAccount: 'de rekeninggegevens zijn onjuist',
    closed: 'de rekening is opgeheven',
    blocked: 'de rekening is geblokkeerd voor incasso',
    noMandate: 'er is geen geldige machtiging',
    takenBack: 'u hebt het bedrag laten terugboeken',
    refused: 'u hebt de incasso geweigerd',
  },
  pleaseTransfer: 'Wij verzoeken u dit bedrag nu over te maken.',
  payOnline: 'Hier kunt u de factuur bekijken en betalen:',
  alreadyPaid: 'Hebt u inmiddels betaald, dan kunt u deze herinnering negeren.',
  fee: (number) => `Kosten wegens te late betaling van factuur ${number}`,
};
