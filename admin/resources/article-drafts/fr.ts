export default {
  articleDrafts: {
    fromPrompt: 'Rédiger sur consigne',
    fromTicket: 'Rédiger un article',
    prompt: 'De quoi l’article doit-il traiter ?',
    promptHint:
      'Le modèle de langage le rédige. Il est enregistré comme brouillon, visible du seul personnel.',
    ticketHint:
      'Facultatif. Le modèle de langage reçoit la demande et les messages publics, mais aucune note.',
    languageHint: 'Celle de l’organisation si le champ est vide.',
    submit: 'Rédiger le brouillon',
    saved:
      'Enregistré comme brouillon. Vérifiez les faits et l’absence de données personnelles avant de publier.',
    noModel: 'Aucun modèle de langage n’est configuré. L’exploitant doit définir LLM_URL et LLM_MODEL.',
  },
};
