export default {
  paymentPage: {
    title: 'Page de paiement',
    address: 'Adresse de la page de paiement',
    hint: 'Toute personne qui a ce lien peut voir et payer la facture pendant 180 jours.',
    copy: 'Copier le lien',
    open: 'Voir la page',
    openTest: 'Voir la page de test',
  },
};
