export default {
  pages: {
    profile: {
      name: 'Mon profil',
    },
  },
  twoFactor: {
    title: 'Double authentification',
    isOff:
      'Désactivée. Avec elle, la connexion demande aussi un code d’une application d’authentification sur votre téléphone.',
    isOn: 'Activée. Il vous reste %{smart_count} code de secours. |||| Activée. Il vous reste %{smart_count} codes de secours.',
    setUp: 'Configurer la double authentification',
    continue: 'Continuer',
    scan: 'Scannez ceci avec votre application d’authentification, et saisissez le code qu’elle affiche. Vos autres sessions seront fermées.',
    qrCode: 'Code QR pour votre application d’authentification',
    key: 'Clé de configuration',
    keyHint: 'Pour une application qui ne peut pas scanner.',
    firstCode: 'Code à six chiffres',
    turnOn: 'Activer',
    turnOff: 'Désactiver',
    turnOffHint: 'La connexion ne demandera plus de code. Confirmez avec votre mot de passe ou un code.',
    turnedOff: 'La double authentification est désactivée.',
    renew: 'Renouveler les codes de secours',
    renewHint:
      'Vos codes de secours actuels cesseront de fonctionner. Confirmez avec votre mot de passe ou un code.',
    orCode: 'Ou un code',
    codes: {
      title: 'Vos codes de secours',
      hint: 'Si vous perdez votre téléphone, chacun de ces codes vous connecte une fois. Gardez-les ailleurs dès maintenant : ils ne seront plus affichés.',
      download: 'Télécharger',
      saved: 'Je les ai mis à l’abri',
    },
  },
  resources: {
    profile: {
      avatar: 'Photo',
      avatarHint: 'Vos collègues la voient à côté de vos messages. PNG, JPEG, GIF ou WebP, jusqu’à 2 Mo.',
      chooseAvatar: 'Choisir une photo',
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
