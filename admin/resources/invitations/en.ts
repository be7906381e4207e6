export default {
  resources: {
    invitations: {
      name: 'Invitation |||| Invitations',
      empty: 'Nobody is waiting to join.',
      fields: { role: 'Role', expiresAt: 'Expires', invitedBy: 'Invited by' },
      invite: 'Invite',
      inviteTitle: 'Invite a colleague',
      link: {
        title: 'Invitation link',
        hint: 'The link is also mailed, if mail is set up. It works once, and is not shown again.',
      },
    },
  },
};
