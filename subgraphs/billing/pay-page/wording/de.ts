import type { PageWords } from './en.ts';

export const de: PageWords = {
  language: 'de',
  inMail: 'Diese Rechnung und ihre Zahlungsmöglichkeiten finden Sie auch online:',
  test: 'Dies ist eine Testseite. Es fließt kein echtes Geld, und die Rechnung bleibt offen.',
  open: 'Noch zu zahlen',
  download: 'PDF herunterladen',
  instalments: 'Raten',
  instalmentSettled: 'beglichen',
  instalmentLeft: (amount) => `${amount} offen`,
  online: 'Online bezahlen',
  pay: (amount) => `Jetzt ${amount} bezahlen`,
  resume: (amount) => `Zahlung von ${amount} fortsetzen`,
  sign: {
    SEPA_CORE: 'Lastschriftmandat erteilen',
    SEPA_B2B: 'Firmenlastschriftmandat (B2B) erteilen',
    CARD: 'Kartenzahlungen erlauben',
  },
  alsoSigns: {
    SEPA_CORE: 'Damit erlauben Sie auch Lastschriften für spätere Rechnungen.',
    SEPA_B2B: 'Damit erlauben Sie auch Firmenlastschriften (B2B) für spätere Rechnungen.',
    CARD: 'Damit erlauben Sie auch, Ihre Karte für spätere Rechnungen zu belasten.',
  },
  through: (provider) => `Über ${provider}.`,
  leaving: 'Sie werden zum Zahlungsanbieter weitergeleitet',
  goOn: 'Weiter',
  notFinished: 'Ich habe den Vorgang nicht abgeschlossen',
  byTransfer: 'Per Überweisung bezahlen',
  qrCode: 'QR-Code dieser Überweisung',
  scan: 'Mit Ihrer Banking-App scannen',
  queued: (amount, date) =>
    `Der Betrag von ${amount} wird am ${date} oder kurz danach eingezogen. Bitte zahlen Sie ihn nicht auf anderem Weg.`,
  underWay: (amount) => `Eine Zahlung von ${amount} ist unterwegs. Bitte zahlen Sie nicht noch einmal.`,
  states: {
    sample: 'Dies ist eine Musterrechnung. Bitte bezahlen Sie sie nicht.',
    nothingToPay: 'Es ist nichts zu zahlen.',
    paid: 'Diese Rechnung ist bezahlt. Vielen Dank.',
    credited: 'Diese Rechnung wurde storniert. Es ist nichts zu zahlen.',
    settled:
      'Diese Rechnung ist ausgeglichen, zum Teil durch eine Rechnungskorrektur. Es ist nichts zu zahlen.',
    testPaid: 'Die Testzahlung war erfolgreich.',
    expected:
      'Diese Rechnung wird aufgrund Ihres Mandats automatisch eingezogen. Bitte zahlen Sie nicht auf anderem Weg.',
    waiting:
      'Wir warten auf die Bestätigung, was etwas dauern kann. Bitte zahlen Sie nicht noch einmal. Sie können diese Seite schließen.',
    started:
      'Eine Zahlung wurde begonnen und ist nicht bestätigt. Wenn Sie sie abgeschlossen haben, ist nichts weiter zu tun.',
  },
  remarks: {
    failed: 'Die letzte Zahlung ist fehlgeschlagen oder wurde zurückgebucht.',
    signed: 'Ihr Mandat ist erteilt. Für diese Rechnung ist noch kein Einzug geplant.',
    notSigned: 'Das Mandat wurde nicht erteilt.',
  },
  problems: {
    provider:
      'Der Zahlungsanbieter konnte den Vorgang nicht starten, und es wurde nichts abgebucht. Versuchen Sie es später erneut oder zahlen Sie auf anderem Weg.',
    tooMany: 'Es gab zu viele Versuche. Versuchen Sie es in einer Stunde erneut.',
  },
  errors: {
    deadLink: {
      title: 'Dieser Link funktioniert nicht',
      text: 'Er ist unvollständig oder abgelaufen. Bitten Sie den Absender der Rechnung um einen neuen.',
    },
    later: {
      title: 'Diese Seite ist gerade nicht verfügbar',
      text: 'Versuchen Sie es in einigen Minuten erneut.',
    },
  },
};
