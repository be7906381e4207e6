export default {
  pages: { supportSettings: { name: 'Support settings' } },
  enums: { TeamReportFrequency: { OFF: 'Off', DAILY: 'Every day', WEEKLY: 'Every Monday' } },
  resources: {
    supportSettings: {
      salesAddressesHint: 'They get the messages that are copied to sales. Press Enter after each.',
      closing: 'Closing tickets',
      reports: 'Report mails',
      isAutoClosureOnHint:
        'The customer is warned by mail first. This also holds for tickets that already wait.',
      teamReportHourHint: "From 0 to 23, in the organisation's time zone.",
      teamReportAddressesHint: "They get every team's report, besides its members. Press Enter after each.",
      fields: {
        closureDelayHours: 'Hours until a requested closure',
        isAutoClosureOn: 'Close tickets that wait on the customer',
        autoClosureWaitDays: 'Days before the first warning',
        autoClosureWarningCount: 'Number of warnings',
        autoClosureIntervalDays: 'Days after each warning',
        isRatingOn: 'Ask for a rating when a ticket closes',
        teamReportFrequency: 'Team reports',
        teamReportHour: 'Hour of the reports',
        teamReportAddresses: 'Also mail reports to',
        expectedResolutionMinutes: 'Minutes to resolve a ticket',
        salesAddresses: 'Sales addresses',
      },
    },
  },
};
