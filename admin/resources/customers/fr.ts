export default {
  resources: {
    customers: {
      name: 'Client |||| Clients',
      empty:
        'Ajoutez les entreprises et les personnes que vous servez. Les tickets et les factures s’y rattachent.',
      details: 'Détails',
      mailDomainsHint: 'Les domaines depuis lesquels son personnel écrit. Appuyez sur Entrée après chacun.',
      tabs: {
        label: 'About this customer',
        overview: 'Overview',
        support: 'Contracts',
        billing: 'Payments and accounts',
        recurring: 'Abonnements',
        history: 'Historique',
      },
      history: {
        title: 'Latest events',
        changes: 'Changes to this record',
        ticket: 'Ticket opened',
        invoice: 'Facture émise',
        creditNote: 'Avoir émis',
        payment: 'Payment received',
      },
      fields: {
        vatNumber: 'Numéro de TVA',
        mailDomains: 'Domaines de messagerie',
        postalAddress: 'Adresse',
      },
    },
  },
};
