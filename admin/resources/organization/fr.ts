export default {
  pages: {
    organization: {
      name: 'Organisation',
    },
  },
  resources: {
    organization: {
      hostnameHint: 'Les visiteurs qui arrivent par ce nom d’hôte atteignent cette organisation.',
      fields: {
        name: 'Nom',
        timeZone: 'Fuseau horaire',
        currency: 'Devise',
        language: 'Langue',
        hostname: 'Nom d’hôte',
      },
    },
  },
};
