export default {
  resources: {
    searchSynonyms: {
      name: 'Groupe de synonymes |||| Synonymes',
      empty:
        'Les lecteurs disent parfois « note » là où vos articles disent « facture ». Regroupez ces mots, et chercher l’un trouve les autres.',
      termsHint: 'Au moins deux mots ou expressions de même sens. Appuyez sur Entrée après chacun.',
      fields: {
        terms: 'Termes',
      },
    },
  },
};
