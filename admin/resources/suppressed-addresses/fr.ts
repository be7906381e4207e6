export default {
  resources: {
    suppressedAddresses: {
      name: 'Adresse bloquée |||| Adresses bloquées',
      empty: 'Une adresse qui rejette un e-mail, ou le signale comme spam, apparaît ici et n’en reçoit plus.',
      lift: 'Débloquer',
      confirmLift:
        'Les e-mails iront de nouveau à cette adresse. Ceux qui ont été retenus ne partent pas d’eux-mêmes.',
      lifted: 'L’adresse est débloquée',
      fields: {
        address: 'Adresse',
        cause: 'Cause',
        reason: 'Motif',
        outgoingMail: 'E-mail',
        createdAt: 'Depuis',
      },
    },
  },
  enums: {
    SuppressionCause: {
      BOUNCE: 'Rejet',
      COMPLAINT: 'Plainte pour spam',
    },
  },
};
