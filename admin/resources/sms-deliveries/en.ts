export default {
  smsDeliveries: {
    retry: 'Send again',
    mayRepeat: "The first one may have arrived. Look in your provider's log before you send it again.",
  },
  enums: {
    SmsStatus: {
      WAITING: 'Waiting',
      SENDING: 'Sending',
      SENT: 'Sent',
      DELIVERED: 'Delivered',
      FAILED: 'Failed',
      UNKNOWN: 'May not have been sent',
      WITHHELD: 'Sample, not sent',
    },
  },
};
