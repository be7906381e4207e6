export default {
  resources: {
    customers: {
      name: 'Client |||| Clients',
      empty:
        'Ajoutez les entreprises et les personnes que vous servez. Les tickets et les factures s’y rattachent.',
      details: 'Détails',
      mailDomainsHint: 'Les domaines depuis lesquels son personnel écrit. Appuyez sur Entrée après chacun.',
      tabs: {
        label: 'À propos de ce client',
        overview: 'Vue d’ensemble',
        support: 'Contrats',
        billing: 'Paiements et comptes',
        recurring: 'Abonnements',
        history: 'Historique',
      },
      history: {
        title: 'Derniers événements',
        changes: 'Modifications de cette fiche',
        ticket: 'Ticket ouvert',
        invoice: 'Facture émise',
        creditNote: 'Avoir émis',
        payment: 'Paiement reçu',
      },
      fields: {
        vatNumber: 'Numéro de TVA',
        mailDomains: 'Domaines de messagerie',
        postalAddress: 'Adresse',
      },
    },
  },
};
