export default {
  resources: {
    usageRecords: {
      name: 'Consommation |||| Consommations',
      empty:
        'Enregistrez ce qu’un compte a consommé, comme des appels ou du stockage. Le cycle de facturation l’additionne par mois et par compteur.',
      unbilled: 'Consommations non facturées',
      meterHint: 'Une ligne téléphonique ou un appareil. Chaque compteur a ses propres lignes.',
      isFrozen:
        'Cette consommation est facturée, et ne peut plus changer. Retirez sa ligne de pro forma, ou enregistrez une quantité négative.',
      fields: {
        billingAccount: 'Compte',
        billingAccountId: 'Compte de facturation',
        itemId: 'Produit',
        quantity: 'Quantité',
        unitPrice: 'Prix unitaire',
        vatRate: 'TVA (%)',
        usedOn: 'Jour',
        meter: 'Compteur',
        line: 'Facturé sur',
        isBilled: 'Facturé',
        from: 'Du',
        until: 'Jusqu’au',
      },
    },
  },
};
