export default {
  firstSteps: {
    title: 'Premiers pas',
    progress: '%{done} sur %{total}',
    dismiss: 'Écarter',
    steps: {
      customer: 'Ajouter ou importer un client',
      colleague: 'Inviter un collègue',
      mailbox: 'Connecter une boîte e-mail',
      article: 'Publier un article d’aide',
      seller: 'Compléter vos informations de facturation',
      invoice: 'Émettre une facture',
    },
  },
};
