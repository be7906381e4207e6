export default {
  signIn: {
    email: 'Adresse e-mail',
    password: 'Mot de passe',
    newPassword: 'Nouveau mot de passe',
    passwordHint: 'Quelques mots sans rapport entre eux en font un bon.',
    name: 'Votre nom',
    organization: 'Organisation',
    code: 'Two-factor code',
    codeHint: 'From your authenticator app, or one of your recovery codes.',
    forgot: 'Mot de passe oublié ?',
    back: 'Retour à la connexion',
    needsSetUp:
      'Personne n’a encore configuré Ledgerdesk. Ouvrez le lien de configuration qu’il a affiché au démarrage.',
    signIn: {
      title: 'Connexion à Ledgerdesk',
      submit: 'Se connecter',
    },
    invitation: {
      title: 'Rejoignez votre équipe sur Ledgerdesk',
      submit: 'Rejoindre',
    },
    reset: {
      title: 'Choisissez un nouveau mot de passe',
      submit: 'Enregistrer et se connecter',
    },
    request: {
      title: 'Réinitialiser votre mot de passe',
      submit: 'M’envoyer un lien',
      sent: 'Si cette adresse a un compte, un lien est en route.',
      noMail:
        'Cette installation n’envoie pas d’e-mails. Son exploitant peut vous créer un lien avec « ledgerdesk user reset-password ».',
    },
    sso: {
      button: 'Use single sign-on',
      or: 'or',
      finish: {
        title: 'One more step',
        submit: 'Se connecter',
      },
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
      title: 'Configurer Ledgerdesk',
      submit: 'Configurer',
      name: 'Nom de l’entreprise',
      timeZone: 'Fuseau horaire',
      currency: 'Devise',
      withSampleData: 'Charger des données d’exemple pour découvrir',
    },
  },
};
