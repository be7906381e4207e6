export default {
  signIn: {
    email: 'Mail address',
    password: 'Password',
    newPassword: 'New password',
    passwordHint: 'A few unrelated words make a good one.',
    name: 'Your name',
    organization: 'Organisation',
    forgot: 'Forgot your password?',
    back: 'Back to signing in',
    needsSetUp: 'Nobody has set Ledgerdesk up yet. Open the set-up link that it printed when it started.',
    signIn: { title: 'Sign in to Ledgerdesk', submit: 'Sign in' },
    invitation: { title: 'Join your team on Ledgerdesk', submit: 'Join' },
    reset: { title: 'Choose a new password', submit: 'Save and sign in' },
    request: {
      title: 'Reset your password',
      submit: 'Send me a link',
      sent: 'If that address has an account, a link is on its way.',
      noMail:
        'This installation sends no mail. Its operator can make you a link with “ledgerdesk user reset-password”.',
    },
    setUp: {
      title: 'Set up Ledgerdesk',
      submit: 'Set up',
      name: 'Company name',
      timeZone: 'Time zone',
      currency: 'Currency',
      withSampleData: 'Load sample data to look around with',
    },
  },
};
