export default {
  paymentPage: {
    title: 'Payment page',
    address: 'Address of the payment page',
    hint: 'Anyone with this link can see and pay the invoice for 180 days.',
    copy: 'Copy link',
    open: 'View page',
    openTest: 'View test page',
  },
};
