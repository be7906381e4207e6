export default {
  resources: {
    businessCalendars: {
      name: 'Calendrier d’ouverture |||| Calendriers d’ouverture',
      empty:
        'Indiquez vos heures d’ouverture, pour que les nuits, week-ends et jours fériés ne comptent pas dans un délai.',
      holiday: 'Jour férié',
      holidaysHint: 'Une simple commémoration reste un jour ouvré.',
      fields: {
        timeZone: 'Fuseau horaire',
        shifts: 'Heures d’ouverture',
        holidays: 'Jours fériés',
        nextHoliday: 'Prochain jour chômé',
        date: 'Date',
        isObservance: 'Simple commémoration',
      },
    },
  },
};
