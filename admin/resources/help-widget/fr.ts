export default {
  helpWidget: {
    open: 'Aide',
    failed: 'Le widget d’aide n’a pas pu être chargé.',
  },
};
