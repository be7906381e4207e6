import type { DunningWording } from './en.ts';

export const de: DunningWording = {
  subject: (number) => `Zahlungserinnerung zur Rechnung ${number}`,
  overdue: (number, issuedOn, amount, dueOn) =>
    `aus der Rechnung ${number} vom ${issuedOn} sind ${amount} überfällig. Die Zahlung war am ${dueOn} fällig.`,
  debitFailed: 'Wir konnten den Betrag nicht von Ihrem Konto einziehen.',
  bankSaid: (reason) => `Die Bank nannte diesen Grund: ${reason}.`,
  causes: {
    noMoney: 'Das Konto war nicht ausreichend gedeckt',
    wrongAccount: 'Die Bankverbindung ist fehlerhaft',
    closed: 'Das Konto ist aufgelöst',
    blocked: 'Das Konto ist für Lastschriften gesperrt',
    noMandate: 'Es liegt kein gültiges Mandat vor',
    takenBack: 'Sie haben die Erstattung verlangt',
    refused: 'Sie haben der Lastschrift widersprochen',
  },
  pleaseTransfer: 'Bitte überweisen Sie diesen Betrag umgehend.',
  payOnline: 'Hier können Sie die Rechnung ansehen und bezahlen:',
  alreadyPaid:
    'Falls Sie inzwischen bezahlt haben, betrachten Sie diese Erinnerung bitte als gegenstandslos.',
  fee: (number) => `Mahngebühr zur Rechnung ${number}`,
};
