/** What a sample visitor does. An article is named by its key, and one that is read may get a vote. */
export type SampleStep =
  | { search: string; results: number }
  | { read: string; source: string; isHelpful?: boolean; comment?: string }
  | { ask: string; confidence: number; cite?: string; answer?: string; isHelpful?: boolean }
  | { escalate: string };

export interface SampleVisit {
  /** How often it happens, beside the others. */
  weight: number;
  route: string;
  steps: SampleStep[];
}

const visit = (weight: number, route: string, ...steps: SampleStep[]): SampleVisit => ({
  weight,
  route,
  steps,
});
const found = (search: string, read: string, isHelpful?: boolean, comment?: string): SampleStep[] => [
  { search, results: 3 },
  { read, source: 'search', isHelpful, comment },
];
const nothingFor = (search: string): SampleStep => ({ search, results: 0 });

const PASSWORD = 'reset-your-password';
const VPN = 'connect-to-the-office-vpn';
const PRINTER = 'when-a-printer-shows-as-offline';
const INVOICE = 'read-and-pay-your-invoice';

export const VISITS: SampleVisit[] = [
  visit(2, '/'),
  visit(4, '/sign-in', ...found('forgot password', PASSWORD, true, 'The link arrived at once.')),
  visit(3, '/sign-in', { read: PASSWORD, source: 'suggestion' }),
  visit(3, '/', ...found('vpn', VPN, true)),
  visit(1, '/', ...found('vpn', VPN, false, 'There is no Office profile on my Mac.'), {
    escalate: 'unhelpful',
  }),
  visit(1, '/', { search: 'vpn', results: 3 }),
  visit(2, '/billing', { read: INVOICE, source: 'suggestion', isHelpful: true }),
  visit(1, '/billing', ...found('points balance', 'how-prepaid-support-points-work')),
  visit(2, '/', ...found('wifi', 'join-the-office-wi-fi')),
  visit(1, '/', ...found('phishing', 'report-a-suspicious-mail', true)),
  visit(1, '/devices', ...found('printer', PRINTER, true)),
  visit(1, '/devices', ...found('printer', PRINTER, false, 'Where do I cancel the waiting documents?')),
  visit(1, '/devices', ...found('printer', PRINTER, false, 'Our printer is wireless, so it has no cable.'), {
    escalate: 'unhelpful',
  }),
  visit(1, '/mail', nothingFor('email signature'), { ask: 'Change my email signature', confidence: 0.12 }),
  visit(1, '/mail', nothingFor('email signature'), { escalate: 'empty_search' }),
  visit(1, '/devices', nothingFor('webcam'), { ask: 'Is my webcam broken?', confidence: 0.06 }),
  visit(1, '/', { ask: 'How do I book a parking space?', confidence: 0.21 }, { escalate: 'weak_answer' }),
  visit(3, '/sign-in', {
    ask: 'I forgot my password. What now?',
    confidence: 0.86,
    cite: PASSWORD,
    answer: 'Choose “Forgot your password?” on the sign-in page, and open the link in the mail [1].',
    isHelpful: true,
  }),
  visit(2, '/billing', {
    ask: 'When is my invoice due?',
    confidence: 0.72,
    cite: INVOICE,
    answer: 'The due date is printed under the invoice number [1].',
  }),
  visit(2, '/', {
    ask: 'Why does the VPN keep dropping?',
    confidence: 0.58,
    cite: VPN,
    answer: 'Move closer to the router or use a cable. On a guest network, accept its terms first [1].',
    isHelpful: true,
  }),
  visit(1, '/devices', {
    ask: 'Why does the printer print blank pages?',
    confidence: 0.41,
    cite: PRINTER,
    answer: 'Switch the printer off and on, cancel the waiting documents and print again [1].',
    isHelpful: false,
  }),
];
