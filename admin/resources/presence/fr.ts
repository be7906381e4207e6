export default {
  pages: {
    presence: {
      name: 'Présence',
      myStatus: 'Mon statut : %{status}',
      setMessage: 'Définir un message…',
      messageTitle: 'Informez vos collègues',
      status: 'Statut',
      message: 'Message',
      messageHint: 'Par exemple « De retour à 14 h ». Choisir un autre statut l’efface.',
      nobody: 'Personne',
    },
  },
  enums: {
    PresenceStatus: {
      ONLINE: 'En ligne',
      AWAY: 'Absent',
      BUSY: 'Occupé',
      OFFLINE: 'Hors ligne',
    },
  },
};
