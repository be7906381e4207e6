export default {
  resources: {
    bankEntries: {
      name: 'Ligne de relevé |||| Lignes de relevé',
      empty: 'Les lignes des relevés importés apparaissent ici, telles que la banque les a comptabilisées.',
      fields: {
        bookedOn: 'Comptabilisé',
        account: 'Compte',
        statementId: 'Relevé',
        description: 'Description',
        amount: 'Montant',
      },
    },
  },
};
