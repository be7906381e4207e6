export default {
  pages: {
    profile: {
      name: 'Mon profil',
    },
  },
  twoFactor: {
    title: 'Two-factor sign-in',
    isOff: 'Off. With it, signing in also takes a code from an authenticator app on your phone.',
    isOn: 'On. You have %{smart_count} recovery code left. |||| On. You have %{smart_count} recovery codes left.',
    setUp: 'Set up two-factor sign-in',
    continue: 'Continuer',
    scan: 'Scan this with your authenticator app, and type the code that it shows. Your other sessions will end.',
    qrCode: 'QR code for your authenticator app',
    key: 'Set-up key',
    keyHint: 'For an app that cannot scan.',
    firstCode: 'Six-digit code',
    turnOn: 'Turn on',
    turnOff: 'Turn off',
    turnOffHint: 'Signing in will no longer take a code. Confirm with your password or a code.',
    turnedOff: 'Two-factor sign-in is off.',
    renew: 'Renew recovery codes',
    renewHint: 'Your present recovery codes will stop working. Confirm with your password or a code.',
    orCode: 'Or a code',
    codes: {
      title: 'Your recovery codes',
      hint: 'Each stands in for your app once. Keep them away from your phone: they are not shown again.',
      download: 'Télécharger',
      saved: 'I have saved them',
    },
  },
  resources: {
    profile: {
      changePassword: 'Changer mon mot de passe',
      passwordChanged: 'Votre mot de passe est changé, et vos autres sessions sont fermées.',
      fields: {
        name: 'Nom',
        language: 'Langue',
        currentPassword: 'Mot de passe actuel',
      },
    },
  },
};
