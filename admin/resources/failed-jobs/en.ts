export default {
  resources: {
    failedJobs: {
      name: 'Failed job |||| Failed jobs',
      empty: 'No background work has failed. Work that does is listed here until it succeeds.',
      retry: 'Retry',
      retried: 'The job is queued. It comes back here if it fails again.',
      discard: 'Discard',
      confirmDiscard:
        'This work will not be done. If it is work that repeats, such as fetching mail, that stops too.',
      discarded: 'The job is discarded',
      fields: {
        task: 'Task',
        status: 'Status',
        attempts: 'Attempts',
        failedAt: 'Last failure',
        cause: 'Cause and log line',
        nextAttemptAt: 'Next try',
      },
    },
  },
  enums: {
    FailedJobStatus: { WAITING: 'Waiting', RUNNING: 'Running', GIVEN_UP: 'Given up' },
    FailedJobCause: {
      CONNECTION: 'No connection',
      TIMEOUT: 'No answer in time',
      UNEXPECTED: 'Unexpected error',
    },
  },
};
