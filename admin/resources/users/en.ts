export default {
  resources: {
    users: {
      name: 'User |||| Users',
      empty: 'Invite your colleagues.',
      fields: { role: 'Role', isActive: 'Active', hasTwoFactor: 'Two-factor' },
      removeAvatar: 'Remove picture',
      deactivate: 'Deactivate',
      deactivateWarning: 'This signs the user out everywhere and stops their API keys. Their history stays.',
      resetTwoFactor: 'Reset two-factor',
      resetTwoFactorWarning:
        'This signs the user out, and lets them in without a code. Make sure that it is really they who asked.',
      twoFactorReset: 'Two-factor sign-in is off for this user.',
      unlink: 'Unlink single sign-on',
      unlinkWarning: 'Their next single sign-on is matched by mail address again.',
      unlinked: 'Single sign-on is unlinked.',
      reactivate: 'Reactivate',
    },
  },
  enums: { Role: { OWNER: 'Owner', ADMIN: 'Admin', AGENT: 'Agent', BILLING: 'Billing', VIEWER: 'Viewer' } },
};
