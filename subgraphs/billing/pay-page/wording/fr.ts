import type { PageWords } from './en.ts';

export const fr: PageWords = {
  language: 'fr',
  inMail: 'Vous pouvez consulter cette facture et ses moyens de paiement en ligne\u00a0:',
  test: 'Ceci est une page de test. Aucun paiement réel n’a lieu, et la facture reste due.',
  open: 'Reste à payer',
  download: 'Télécharger le PDF',
  instalments: 'Échéances',
  instalmentSettled: 'réglée',
  instalmentLeft: (amount) => `reste ${amount}`,
  online: 'Payer en ligne',
  pay: (amount) => `Payer ${amount} maintenant`,
  resume: (amount) => `Reprendre le paiement de ${amount}`,
  sign: {
    SEPA_CORE: 'Signer un mandat de prélèvement',
    SEPA_B2B: 'Signer un mandat de prélèvement interentreprises (B2B)',
    CARD: 'Autoriser les paiements par carte',
  },
  alsoSigns: {
    SEPA_CORE: 'Vous autorisez aussi le prélèvement des prochaines factures.',
    SEPA_B2B: 'Vous autorisez aussi le prélèvement interentreprises (B2B) des prochaines factures.',
    CARD: 'Vous autorisez aussi le débit de votre carte pour les prochaines factures.',
  },
  through: (provider) => `Via ${provider}.`,
  leaving: 'Redirection vers le prestataire de paiement',
  goOn: 'Continuer',
  notFinished: 'Je n’ai pas terminé',
  byTransfer: 'Payer par virement',
  qrCode: 'Code QR de ce virement',
  scan: 'Scannez-le avec votre application bancaire',
  queued: (amount, date) =>
    `La somme de ${amount} sera prélevée le ${date} ou peu après. Merci de ne pas la régler autrement.`,
  underWay: (amount) => `Un paiement de ${amount} est en cours. Merci de ne pas payer une seconde fois.`,
  states: {
    sample: 'Cette facture est un exemple. Ne la payez pas.',
    nothingToPay: 'Il n’y a rien à payer.',
    paid: 'Cette facture est payée. Merci.',
    credited: 'Cette facture a été annulée par un avoir. Il n’y a rien à payer.',
    settled: 'Cette facture est soldée, en partie par un avoir. Il n’y a rien à payer.',
    testPaid: 'Le paiement de test a réussi.',
    expected:
      'Cette facture sera prélevée automatiquement en vertu de votre mandat. Merci de ne pas la régler autrement.',
    waiting:
      'Nous attendons la confirmation, ce qui peut prendre du temps. Merci de ne pas payer une seconde fois. Vous pouvez fermer cette page.',
    started:
      'Un paiement a été commencé et n’est pas confirmé. Si vous l’avez terminé, vous n’avez plus rien à faire.',
  },
  remarks: {
    failed: 'Le dernier paiement n’a pas abouti ou a été rejeté.',
    signed: 'Votre mandat est signé. Aucun prélèvement de cette facture n’est encore prévu.',
    notSigned: 'Le mandat n’a pas été signé.',
  },
  problems: {
    provider:
      'Le prestataire de paiement n’a pas pu lancer l’opération, et rien n’a été débité. Réessayez plus tard ou payez autrement.',
    tooMany: 'Il y a eu trop de tentatives. Réessayez dans une heure.',
  },
  errors: {
    deadLink: {
      title: 'Ce lien ne fonctionne pas',
      text: 'Il est incomplet ou a expiré. Demandez-en un nouveau à l’expéditeur de la facture.',
    },
    later: { title: 'Cette page est momentanément indisponible', text: 'Réessayez dans quelques minutes.' },
  },
};
