export default {
  resources: {
    billingRuns: {
      name: 'Cycle de facturation |||| Cycles de facturation',
      empty:
        'Un cycle facture les abonnements, les consommations et l’assistance arrivés à échéance. Il en montre d’abord un aperçu.',
      newRun: 'Nouveau cycle de facturation',
      allAccounts: 'Laissez vide pour facturer tous les comptes.',
      start: 'Lancer le cycle',
      startWarnings: {
        PROFORMAS:
          'Chaque compte reçoit une pro forma. Si vous l’abandonnez, ses lignes redeviennent à facturer.',
        INVOICES: 'Chaque compte reçoit une facture, qui ne pourra être ni modifiée ni supprimée.',
        MAILED_INVOICES:
          'Chaque compte reçoit une facture, envoyée par e-mail, qui ne pourra être ni modifiée ni supprimée.',
      },
      pause: 'Suspendre',
      resume: 'Reprendre',
      progress: 'Avancement',
      checked: 'Comptes vérifiés : %{checkedCount} sur %{accountCount}',
      nothingDue: 'Rien n’est à facturer jusqu’à ce jour.',
      preview: 'Aperçu',
      summary:
        '%{smart_count} compte, %{total} TVA comprise |||| %{smart_count} comptes, %{total} TVA comprise',
      problems: '%{smart_count} problème |||| %{smart_count} problèmes',
      problemsHint: 'Ceci est écarté, et reste à facturer au prochain cycle.',
      withVat: '%{total} TVA comprise',
      per: 'pour %{quantity}',
      columns: {
        description: 'Description',
        period: 'Période',
        quantity: 'Quantité',
        unitPrice: 'Prix unitaire',
        net: 'Hors TVA',
      },
      fields: {
        upTo: 'Jusqu’au',
        mode: 'Produit',
        billingAccount: 'Seulement pour',
        billingAccountId: 'Ce compte seulement',
        billedCount: 'Facturé',
        problemCount: 'Problèmes',
        totals: 'Total TVA comprise',
        createdAt: 'Début',
        finishedAt: 'Terminé',
      },
    },
  },
  enums: {
    BillingRunMode: {
      PROFORMAS: 'Pro formas',
      INVOICES: 'Factures',
      MAILED_INVOICES: 'Factures, envoyées par e-mail',
    },
    BillingRunStatus: {
      RUNNING: 'En cours',
      PAUSED: 'En pause',
      FINISHED: 'Terminé',
    },
  },
};
