export default {
  enums: {
    ServiceTargetState: {
      RUNNING: 'On track',
      AT_RISK: 'At risk',
      PAUSED: 'Paused',
      MET: 'Met',
      BREACHED: 'Breached',
    },
  },
  notifications: {
    FIRST_RESPONSE_AT_RISK: 'The first response is due soon',
    FIRST_RESPONSE_BREACHED: 'The first response is overdue',
    RESOLUTION_AT_RISK: 'The resolution is due soon',
    RESOLUTION_BREACHED: 'The resolution is overdue',
  },
  resources: {
    serviceLevels: {
      name: 'Service level |||| Service levels',
      empty: 'Promise how soon tickets are answered and resolved, by priority and by contract.',
      title: 'Service level',
      any: 'Any',
      roundTheClock: 'Round the clock',
      firstResponse: 'First response',
      resolution: 'Resolution',
      left: '%{time} left',
      due: 'Due %{at}',
      fixed: 'Set to %{at}',
      release: 'Use the service level',
      appliesTo: 'Applies to',
      appliesHint:
        'Leave a field empty to match any. A contract wins over a contract type, and both over a priority.',
      targets: 'Targets',
      targetsHint:
        'The clocks stop while a ticket waits for its customer. A change also applies to open tickets.',
      calendarHint: 'Leave it empty to count round the clock.',
      warningHint: 'Of the target, when staff are warned.',
      fields: {
        isActive: 'Active',
        priority: 'Priority',
        priorityId: 'Priority',
        contract: 'Contract',
        contractId: 'Contract',
        contractType: 'Contract type',
        contractTypeId: 'Contract type',
        calendar: 'Calendar',
        calendarId: 'Calendar',
        firstResponseMinutes: 'First response',
        resolutionMinutes: 'Resolution',
        warningPercent: 'Warning',
      },
      inputs: {
        firstResponseMinutes: 'First response, in minutes',
        resolutionMinutes: 'Resolution, in minutes',
        warningPercent: 'Warn at, in percent',
      },
    },
  },
};
