export default {
  resources: {
    users: {
      name: 'User |||| Users',
      empty: 'Invite your colleagues.',
      fields: { role: 'Role', isActive: 'Active' },
      deactivate: 'Deactivate',
      deactivateWarning: 'This signs the user out everywhere and stops their API keys. Their history stays.',
      reactivate: 'Reactivate',
    },
  },
  enums: { Role: { OWNER: 'Owner', ADMIN: 'Admin', AGENT: 'Agent', BILLING: 'Billing', VIEWER: 'Viewer' } },
};
