export default {
  pages: {
    unbilledWork: {
      name: 'Travail non facturé',
      empty:
        'Rien n’attend d’être facturé. Le temps facturable hors contrat, les points à découvert et les renouvellements automatiques apparaissent ici.',
      columns: {
        customer: 'Client',
        title: 'Travail',
        since: 'Depuis',
        quantity: 'Quantité',
        net: 'Hors TVA',
        actions: 'Actions',
      },
      points: '%{points} points',
      bill: 'Facturer',
      billAll: 'Tout facturer',
      accountHint: 'Le travail est porté sur une nouvelle pro forma de ce compte.',
      account: 'Compte de facturation',
      makeProforma: 'Créer la pro forma',
      waive: 'Renoncer',
      waiveWarning: 'Ce renouvellement ne sera jamais facturé. Ses points restent sur le contrat.',
      ticket: 'Facturation',
      toBill: '%{time} à facturer',
      prices: {
        name: 'Travail d’assistance',
        introduction:
          'Le temps hors contrat, les points à découvert et les renouvellements sont facturés au prix de ces produits.',
        change: 'Modifier',
        notChosen: 'Non choisi',
        hourItemId: 'Produit pour une heure',
        pointItemId: 'Produit pour un point',
        billsSupportFrom: 'Facturer le travail à partir du',
        fromHint: 'Le temps et les renouvellements antérieurs à ce jour sont écartés.',
        always: 'Le début',
      },
    },
  },
  enums: {
    UnbilledWorkKind: {
      TIME: 'Temps',
      OVERDRAFT: 'Découvert',
      RENEWAL: 'Renouvellement',
    },
  },
};
