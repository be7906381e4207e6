export default {
  resources: {
    failedJobs: {
      name: 'Tâche en échec |||| Tâches en échec',
      empty:
        'Aucune tâche de fond n’a échoué. Celles qui échouent restent ici jusqu’à ce qu’elles aboutissent.',
      retry: 'Relancer',
      retried: 'La tâche est relancée. Elle reviendra ici si elle échoue encore.',
      discard: 'Supprimer',
      confirmDiscard:
        'Ce travail ne sera pas fait. S’il se répète, comme la relève des e-mails, il s’arrête aussi.',
      discarded: 'La tâche est supprimée',
      fields: {
        task: 'Tâche',
        status: 'État',
        attempts: 'Tentatives',
        failedAt: 'Dernier échec',
        cause: 'Cause et ligne du journal',
        nextAttemptAt: 'Prochain essai',
      },
    },
  },
  enums: {
    FailedJobStatus: { WAITING: 'En attente', RUNNING: 'En cours', GIVEN_UP: 'Abandonnée' },
    FailedJobCause: {
      CONNECTION: 'Pas de connexion',
      TIMEOUT: 'Délai dépassé',
      UNEXPECTED: 'Erreur inattendue',
    },
  },
};
