export default {
  firstSteps: {
    title: 'First steps',
    progress: '%{done} of %{total} done',
    dismiss: 'Écarter',
    steps: {
      customer: 'Add or import a customer',
      colleague: 'Inviter un collègue',
      mailbox: 'Connect a mailbox',
      article: 'Publish a help article',
      seller: 'Fill in your billing details',
      invoice: 'Issue an invoice',
    },
  },
};
