export default {
  helpWidget: { open: 'Help', failed: 'The help widget could not be loaded.' },
};
