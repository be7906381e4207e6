export default {
  resources: {
    users: {
      name: 'Utilisateur |||| Utilisateurs',
      empty: 'Invitez vos collègues.',
      fields: {
        role: 'Rôle',
        isActive: 'Actif',
        hasTwoFactor: 'Double authentification',
      },
      removeAvatar: 'Retirer la photo',
      deactivate: 'Désactiver',
      deactivateWarning:
        'L’utilisateur est déconnecté partout et ses clés d’API cessent de fonctionner. Son historique est conservé.',
      resetTwoFactor: 'Réinitialiser la double authentification',
      resetTwoFactorWarning:
        'L’utilisateur est déconnecté, et pourra entrer sans code. Assurez-vous que la demande vient bien de lui.',
      twoFactorReset: 'La double authentification est désactivée pour cet utilisateur.',
      unlink: 'Délier l’authentification unique',
      unlinkWarning: 'Sa prochaine authentification unique sera de nouveau reconnue par son adresse e-mail.',
      unlinked: 'L’authentification unique est déliée.',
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
