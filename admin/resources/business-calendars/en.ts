export default {
  resources: {
    businessCalendars: {
      name: 'Business calendar |||| Business calendars',
      empty: 'Say when you are open, so that nights, weekends and holidays do not count against a target.',
      holiday: 'Holiday',
      holidaysHint: 'An observance stays a working day.',
      fields: {
        timeZone: 'Time zone',
        shifts: 'Opening hours',
        holidays: 'Holidays',
        nextHoliday: 'Next day off',
        date: 'Date',
        isObservance: 'Only an observance',
      },
    },
  },
};
