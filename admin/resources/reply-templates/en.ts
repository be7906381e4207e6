export default {
  resources: {
    replyTemplates: {
      name: 'Reply template |||| Reply templates',
      empty: 'Write an answer once, and use it on any ticket or in a rule.',
      fields: { content: 'Text' },
      insert: 'Template',
      find: 'Find a template',
      none: 'No template found.',
      variable: 'Insert a variable',
      variableHint:
        'After a bar, a variable can say what to write when it has no value: {{contact.name|there}}.',
    },
  },
};
