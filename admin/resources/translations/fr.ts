export default {
  translations: {
    translate: 'Traduire',
    sendIn: 'Envoyer en %{language}',
    asWritten: 'Envoyer tel quel',
    sentIn: 'Envoyé en %{language}',
    into: 'Traduction automatique en %{language}',
  },
};
