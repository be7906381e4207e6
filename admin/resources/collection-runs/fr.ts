export default {
  resources: {
    collectionRuns: {
      name: 'Remise de prélèvements |||| Prélèvements',
      empty:
        'Une remise rassemble les factures impayées qui ont un mandat signé en un fichier pour votre banque, et prévient chaque client.',
      start: 'Nouvelle remise',
      dueByHint: 'Aucune facture n’est prélevée avant son échéance.',
      collectOnHint: 'Laissez vide pour le premier jour que le préavis permet.',
      download: 'Télécharger le fichier bancaire',
      downloadOld: 'Ancien format',
      next: 'Transmettez le fichier à votre banque, une seule fois. Importez ensuite ses relevés dans Banque, et les factures seront marquées payées.',
      nothingDue: 'Aucune facture échue n’avait un mandat signé sans prélèvement en cours.',
      cancel: 'Annuler la remise',
      cancelled: 'Annulé',
      cancelHint:
        'Seulement si la banque n’a pas reçu ce fichier. Rien n’est arrêté à la banque, et la prochaine remise prélèvera de nouveau ces factures.',
      fields: {
        createdAt: 'Création',
        dueBy: 'Factures échues au',
        collectOn: 'Prélever le',
        debitCount: 'Prélèvements',
        total: 'Total',
        cancelledAt: 'Statut',
      },
    },
  },
};
