export default {
  timePresets: {
    inAnHour: 'Dans une heure',
    inFourHours: 'Dans quatre heures',
    tomorrow: 'Demain matin',
    monday: 'Lundi matin',
    inAWeek: 'Dans une semaine',
  },
  common: {
    currency: 'Devise',
    done: 'Terminé',
    none: 'Aucun',
    secretKept: 'Une valeur est enregistrée. Laissez vide pour la garder.',
    nothingYet: 'Rien pour l’instant.',
    copy: 'Copier',
    copied: 'Copié',
    shortcut: 'Raccourci : %{key}',
    wentThrough:
      'Votre première tentative a bien abouti, celle-ci n’a donc pas été enregistrée. Vérifiez la page avant de réessayer.',
    viewAll: 'Tout voir',
    yes: 'Oui',
    no: 'Non',
  },
  shifts: {
    label: 'Chaque semaine',
    day: 'Jour',
    startTime: 'De',
    endTime: 'Jusqu’à',
    hint: 'Une fin antérieure au début tombe le lendemain.',
  },
  pictures: {
    blocked:
      'Une image distante est bloquée : la charger signale votre lecture à son hébergeur. |||| %{smart_count} images distantes sont bloquées : les charger signale votre lecture à leurs hébergeurs.',
    show: 'Afficher les images',
    frame: 'Le texte avec ses images',
  },
  editor: {
    formatting: 'Mise en forme',
    heading: 'Titre',
    bold: 'Gras',
    italic: 'Italique',
    bulletList: 'Liste à puces',
    orderedList: 'Liste numérotée',
    blockquote: 'Citation',
    codeBlock: 'Code',
    link: 'Lien',
    linkAddress: 'Adresse du lien',
  },
};
