export default {
  resources: {
    supportContractTypes: {
      name: 'Type de contrat |||| Types de contrat',
      empty: 'Nommez les types de contrat que vous vendez, pour les distinguer dans les listes.',
    },
  },
};
