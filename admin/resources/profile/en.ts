export default {
  pages: { profile: { name: 'My profile' } },
  resources: {
    profile: {
      changePassword: 'Change my password',
      passwordChanged: 'Your password is changed, and your other sessions are ended.',
      fields: { name: 'Name', language: 'Language', currentPassword: 'Current password' },
    },
  },
};
