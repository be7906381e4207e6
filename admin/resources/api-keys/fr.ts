export default {
  resources: {
    apiKeys: {
      name: 'Clé d’API |||| Clés d’API',
      empty:
        'Une clé permet à un programme d’utiliser l’API en votre nom, avec votre rôle ou un rôle plus restreint.',
      fields: {
        prefix: 'Commence par',
        user: 'Agit au nom de',
        role: 'Rôle',
        expiresAt: 'Expiration',
        lastUsedAt: 'Dernière utilisation',
      },
      roleHint: 'Laissez vide pour votre propre rôle.',
      create: 'Nouvelle clé',
      revoke: 'Révoquer',
      revoked: 'Révoquée',
      revokeWarning: 'Les programmes qui utilisent cette clé cessent aussitôt de fonctionner.',
      secret: {
        title: 'Votre nouvelle clé',
        hint: 'Envoyez-la sous la forme « Authorization: Bearer … ». Elle ne sera plus affichée.',
      },
    },
  },
};
