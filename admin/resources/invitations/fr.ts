export default {
  resources: {
    invitations: {
      name: 'Invitation |||| Invitations',
      empty: 'Aucune invitation n’est en attente.',
      fields: {
        role: 'Rôle',
        expiresAt: 'Expiration',
        invitedBy: 'Invité par',
      },
      invite: 'Inviter',
      inviteTitle: 'Inviter un collègue',
      link: {
        title: 'Lien d’invitation',
        hint: 'Le lien est aussi envoyé par e-mail, si l’envoi est configuré. Il ne sert qu’une fois, et ne sera plus affiché.',
      },
    },
  },
};
