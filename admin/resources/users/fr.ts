export default {
  resources: {
    users: {
      name: 'Utilisateur |||| Utilisateurs',
      empty: 'Invitez vos collègues.',
      fields: {
        role: 'Rôle',
        isActive: 'Actif',
        hasTwoFactor: 'Two-factor',
      },
      deactivate: 'Désactiver',
      deactivateWarning:
        'L’utilisateur est déconnecté partout et ses clés d’API cessent de fonctionner. Son historique est conservé.',
      resetTwoFactor: 'Reset two-factor',
      resetTwoFactorWarning:
        'This signs the user out, and lets them in without a code. Make sure that it is really they who asked.',
      twoFactorReset: 'Two-factor sign-in is off for this user.',
      unlink: 'Unlink single sign-on',
      unlinkWarning: 'Their next single sign-on is matched by mail address again.',
      unlinked: 'Single sign-on is unlinked.',
      reactivate: 'Réactiver',
    },
  },
  enums: {
    Role: {
      OWNER: 'Propriétaire',
      ADMIN: 'Administrateur',
      AGENT: 'Agent',
      BILLING: 'Facturation',
      VIEWER: 'Lecteur',
    },
  },
};
