export default {
  pages: {
    billingSettings: {
      name: 'Paramètres de facturation',
    },
  },
  resources: {
    billingSettings: {
      introduction: 'Chaque facture reprend ces informations à son émission, et les conserve telles quelles.',
      ibanHint: 'Le compte sur lequel les clients paient.',
      footerHint: 'Imprimé sur chaque facture : conditions, pénalités de retard, capital social.',
      creditHint: 'Une nouvelle facture est réglée avec les paiements et avoirs non utilisés de son compte.',
      fields: {
        legalName: 'Raison sociale',
        vatNumber: 'Numéro de TVA',
        iban: 'IBAN',
        bic: 'BIC',
        registrationNumber: 'Numéro d’entreprise',
        email: 'Adresse e-mail',
        phone: 'Téléphone',
        invoiceFooter: 'Mentions légales',
        appliesCreditAutomatically: 'Utiliser le crédit automatiquement',
        sepaCreditorId: 'Identifiant créancier SEPA',
        defaultVatRate: 'Taux de TVA par défaut (%)',
        preNotificationDays: 'Jours de préavis d’un prélèvement',
        defaultDelayInDays: 'Jours pour payer',
      },
    },
  },
};
