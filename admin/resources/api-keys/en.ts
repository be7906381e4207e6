export default {
  resources: {
    apiKeys: {
      name: 'API key |||| API keys',
      empty: 'A key lets a program use the API as you, with your role or a narrower one.',
      fields: {
        prefix: 'Starts with',
        user: 'Acts as',
        role: 'Role',
        expiresAt: 'Expires',
        lastUsedAt: 'Last used',
      },
      roleHint: 'Leave it empty for your own role.',
      create: 'New key',
      revoke: 'Revoke',
      revoked: 'Revoked',
      revokeWarning: 'Programs that use this key stop working at once.',
      secret: { title: 'Your new key', hint: 'Send it as “Authorization: Bearer …”. It is not shown again.' },
    },
  },
};
