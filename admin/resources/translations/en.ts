export default {
  translations: {
    translate: 'Translate',
    sendIn: 'Send in %{language}',
    asWritten: 'Send as written',
    sentIn: 'Sent in %{language}',
    into: 'Machine translation into %{language}',
  },
};
