import type { DunningWording } from './en.ts';

export const fr: DunningWording = {
  subject: (number) => `Rappel de paiement pour la facture ${number}`,
  overdue: (number, issuedOn, amount, dueOn) =>
    `Sur la facture ${number} du ${issuedOn}, un montant de ${amount} reste impayé. L’échéance était le ${dueOn}.`,
  debitFailed: 'Nous n’avons pas pu le prélever sur votre compte.',
  bankSaid: (reason) => `La banque a donné ce motif\u00a0: ${reason}.`,
  causes: {
    noMoney: 'la provision était insuffisante',
    wrongAccount: 'les coordonnées bancaires sont erronées',
    closed: 'le compte est clôturé',
    blocked: 'le compte est bloqué pour les prélèvements',
    noMandate: 'il n’existe pas de mandat valable',
    takenBack: 'vous avez demandé le remboursement',
    refused: 'vous avez refusé le prélèvement',
  },
  pleaseTransfer: 'Merci de virer ce montant sans tarder.',
  payOnline: 'Vous pouvez consulter et régler la facture ici\u00a0:',
  alreadyPaid: 'Si vous avez payé entre-temps, veuillez ne pas tenir compte de ce rappel.',
  fee: (number) => `Frais de retard de paiement de la facture ${number}`,
};
