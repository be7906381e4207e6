export default {
  resources: {
    ticketTemplates: {
      name: 'Modèle de ticket |||| Modèles de ticket',
      empty: 'Préparez les tickets que vous ouvrez souvent.',
      insert: 'Remplir avec un modèle',
      fields: {
        subject: 'Objet',
        body: 'Demande',
        tags: 'Étiquettes',
        team: 'Équipe',
        teamId: 'Équipe',
        priorityId: 'Priorité',
        categoryId: 'Catégorie',
      },
    },
  },
};
