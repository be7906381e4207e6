export default {
  signIn: {
    email: 'Mail address',
    password: 'Password',
    newPassword: 'New password',
    passwordHint: 'A few unrelated words make a good one.',
    name: 'Your name',
    organization: 'Organisation',
    code: 'Two-factor code',
    codeHint: 'From your authenticator app, or one of your recovery codes.',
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
    sso: {
      button: 'Use single sign-on',
      or: 'or',
      finish: { title: 'One more step', submit: 'Sign in' },
      problems: {
        notSetUp: 'Single sign-on is not set up here. Sign in with your password.',
        unreachable: 'Your identity provider cannot be reached. Try again later, or use your password.',
        expired: 'This sign-in took too long, or began in another browser. Start again.',
        denied: 'The sign-in was cancelled or refused at your identity provider.',
        failed: 'Single sign-on failed. Try again. If it keeps failing, the server’s log says why.',
        unverified:
          'Your identity provider gave no verified mail address. Verify it there, or use your password.',
        unknown: 'No active user or open invitation has your mail address. Ask an admin to invite you.',
        linkedToAnother:
          'The user with your mail address is linked to another account at your identity provider. Ask an admin to unlink it.',
      },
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
