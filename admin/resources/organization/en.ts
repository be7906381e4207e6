export default {
  pages: { organization: { name: 'Organisation' } },
  resources: {
    organization: {
      hostnameHint: 'Visitors who come by this host name reach this organisation.',
      fields: {
        name: 'Name',
        timeZone: 'Time zone',
        currency: 'Currency',
        language: 'Language',
        hostname: 'Host name',
      },
    },
  },
};
