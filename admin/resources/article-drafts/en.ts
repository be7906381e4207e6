export default {
  articleDrafts: {
    fromPrompt: 'Draft from a prompt',
    fromTicket: 'Draft an article',
    prompt: 'What should the article cover?',
    promptHint: 'The language model writes it. It is saved as a draft, which only staff can read.',
    ticketHint: 'Optional. The language model gets the request and the public messages, but no notes.',
    languageHint: "The organisation's if empty.",
    submit: 'Write draft',
    saved: 'Saved as a draft. Check the facts, and look for personal details, before you publish.',
    noModel: 'No language model is set up. The operator must set LLM_URL and LLM_MODEL.',
  },
};
