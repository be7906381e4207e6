export default {
  resources: {
    attachments: {
      name: 'Attachment |||| Attachments',
      empty: 'Files on tickets and in mail will be listed here.',
      attach: 'Attach files',
      tooLarge: '%{name} is larger than 25 MB.',
      fields: { filename: 'File', ticket: 'Ticket', uploadedBy: 'Uploaded by' },
    },
  },
};
