export default {
  resources: {
    segmentRules: {
      name: 'Règle de segment |||| Règles de segment',
      empty:
        'Donnez aux tickets du widget d’aide une priorité et une équipe selon le segment, ou renvoyez un segment vers un forum.',
      everyoneElse: 'Tous les autres',
      segmentHint:
        'Tel que votre site le transmet au widget. Laissez vide pour tous ceux qu’aucune autre règle ne prend.',
      redirectHint: 'Par exemple un forum d’entraide. Ces visiteurs ne peuvent alors pas ouvrir de ticket.',
      identityHint: 'Sans identité signée, tout visiteur peut se dire de ce segment.',
      fields: {
        segment: 'Segment',
        priority: 'Priorité',
        priorityId: 'Priorité',
        team: 'Équipe',
        teamId: 'Équipe',
        redirectUrl: 'Les renvoyer ailleurs',
        requiresIdentity: 'Seulement si signé',
      },
    },
  },
};
