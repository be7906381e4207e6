export default {
  resources: {
    providerAccounts: {
      name: 'Prestataire de paiement |||| Prestataires de paiement',
      empty:
        'Connectez Twikey, SlimPay ou DigiWallet pour faire signer les mandats en ligne et payer les factures par lien. Les prélèvements par votre propre banque n’en ont pas besoin.',
      test: 'Test',
      on: 'Actif',
      off: 'Inactif',
      failing: 'En erreur',
      testConnection: 'Tester la connexion',
      works: 'Le prestataire accepte ces paramètres',
      sync: 'Vérifier maintenant',
      syncQueued: 'Interrogation du prestataire',
      addresses: 'À configurer chez le prestataire',
      hints: {
        isTest: 'Ses paiements ne sont jamais comptabilisés. Ce choix ne pourra pas être modifié.',
        isActive: 'Tant qu’il est désactivé, rien n’est envoyé au prestataire ni lu chez lui.',
        collectsAutomatically:
          'Chaque facture qui a ici un mandat actif est prélevée à son échéance, après le préavis.',
        callbackUrl:
          'Gardez-la confidentielle. Sans elle, les nouvelles arrivent sous 15 minutes et non aussitôt.',
        returnUrl: 'L’URL de sortie de votre modèle.',
        twikey: {
          apiKey: 'Une clé que rien d’autre n’utilise : qui lit avec elle emporte les nouvelles.',
          privateKey: 'Seulement avec la sécurité renforcée.',
          salt: 'Seulement s’il diffère de « own ».',
          websiteKey: 'Seulement si votre modèle a une URL de sortie.',
        },
        slimPay: {
          appSecret: 'Dans les paramètres de votre application chez SlimPay.',
          webhookSecret: 'Avec lui, un webhook non signé est refusé.',
        },
        digiWallet: {
          apiKey: 'Dans le tableau de bord de votre organisation.',
        },
      },
      fields: {
        name: 'Nom',
        provider: 'Prestataire',
        state: 'Statut',
        isTest: 'Mode test',
        isActive: 'Activé',
        collectsAutomatically: 'Encaisse automatiquement',
        lastSyncedAt: 'Dernière vérification',
        callbackUrl: 'Adresse du webhook',
        returnUrl: 'Adresse de retour',
        twikey: {
          apiKey: 'Clé d’API',
          privateKey: 'Clé privée',
          salt: 'Sel',
          websiteKey: 'Clé du site web',
          templateId: 'Identifiant du modèle',
          b2bTemplateId: 'Identifiant du modèle B2B',
          identificationTemplateId: 'Identifiant du modèle d’identification',
          takesLinks: 'Accepte les liens de paiement',
          submitsBatches: 'Remet les prélèvements aussitôt, et non la nuit',
        },
        slimPay: {
          creditorReference: 'Référence du créancier',
          appName: 'Nom de l’application',
          appSecret: 'Secret de l’application',
          webhookSecret: 'Secret du webhook',
          takesVerify: 'SlimCollect Verify : un mandat seul',
          takesPay: 'SlimCollect Pay : un virement qui donne aussi un mandat',
          signsPayMandates: 'Le client signe ce mandat',
        },
        digiWallet: {
          outletId: 'Identifiant du point de vente',
          apiKey: 'Clé d’API',
          takesEMandates: 'Accepte les mandats électroniques',
          takesCards: 'Accepte les cartes de crédit',
        },
      },
    },
  },
  enums: {
    PaymentProvider: {
      BANK: 'Votre banque',
      TWIKEY: 'Twikey',
      SLIMPAY: 'SlimPay',
      DIGIWALLET: 'DigiWallet',
    },
  },
};
