export default {
  resources: {
    mandates: {
      name: 'Mandate |||| Mandates',
      empty:
        'Give a billing account’s payment plan an IBAN and a signature date, and its mandate appears here.',
      suspend: 'Suspend',
      resume: 'Resume',
      fields: {
        billingAccount: 'Account',
        reference: 'Reference',
        iban: 'IBAN',
        signedOn: 'Signed',
        status: 'Status',
      },
    },
  },
  enums: {
    MandateStatus: {
      PENDING: 'Not signed',
      ACTIVE: 'Active',
      SUSPENDED: 'Suspended',
      CANCELLED: 'Cancelled',
    },
  },
};
