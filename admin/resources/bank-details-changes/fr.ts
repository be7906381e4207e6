export default {
  resources: {
    bankDetailsChanges: {
      name: 'Changement de coordonnées bancaires |||| Changements de coordonnées bancaires',
      empty: 'Chaque changement d’IBAN, de BIC ou de mandat d’un compte apparaît ici, avec son auteur.',
      fields: {
        billingAccount: 'Compte',
        createdAt: 'Quand',
        author: 'Par',
        changes: 'Modification',
      },
    },
  },
};
