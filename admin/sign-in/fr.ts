export default {
  signIn: {
    email: 'Adresse e-mail',
    password: 'Mot de passe',
    newPassword: 'Nouveau mot de passe',
    passwordHint: 'Quelques mots sans rapport entre eux en font un bon.',
    name: 'Votre nom',
    organization: 'Organisation',
    code: 'Code de vérification',
    codeHint: 'Celui de votre application d’authentification, ou l’un de vos codes de secours.',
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
      button: 'Utiliser l’authentification unique',
      or: 'ou',
      finish: {
        title: 'Encore une étape',
        submit: 'Se connecter',
      },
      problems: {
        notSetUp:
          'L’authentification unique n’est pas configurée ici. Connectez-vous avec votre mot de passe.',
        unreachable:
          'Votre fournisseur d’identité est injoignable. Réessayez plus tard, ou utilisez votre mot de passe.',
        expired: 'Cette connexion a pris trop de temps, ou a commencé dans un autre navigateur. Recommencez.',
        denied: 'La connexion a été annulée ou refusée chez votre fournisseur d’identité.',
        failed:
          'L’authentification unique a échoué. Réessayez. Si l’échec persiste, le journal du serveur en donne la raison.',
        unverified:
          'Votre fournisseur d’identité n’a transmis aucune adresse e-mail vérifiée. Vérifiez-la chez lui, ou utilisez votre mot de passe.',
        unknown:
          'Aucun utilisateur actif ni aucune invitation en cours n’a votre adresse e-mail. Demandez à un administrateur de vous inviter.',
        linkedToAnother:
          'L’utilisateur qui a votre adresse e-mail est lié à un autre compte chez votre fournisseur d’identité. Demandez à un administrateur de le délier.',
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
