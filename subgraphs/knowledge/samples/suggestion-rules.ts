/** `articles` are keys of the sample articles. */
export const SUGGESTION_RULES = [
  { route: '/invoices/*', articles: ['read-and-pay-your-invoice', 'how-prepaid-support-points-work'] },
  { route: '/profile', articles: ['reset-your-password', 'set-up-two-step-sign-in'] },
  { segment: 'remote', articles: ['connect-to-the-office-vpn', 'open-a-shared-drive-from-home'] },
];
