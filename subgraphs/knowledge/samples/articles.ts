import type { ArticleValues } from '../articles/save-article.ts';
import type { SampleCollection } from './collections.ts';

export interface SampleArticle extends Omit<ArticleValues, 'content'> {
  key: string;
  collection: SampleCollection;
  markdown: string[];
  /** Keys, of articles above this one. */
  related?: string[];
  translationOf?: string;
  reviewedDaysAgo?: number;
  /** A second version, which adds these blocks. */
  addition?: { changeSummary: string; markdown: string[] };
}

export const ARTICLES: SampleArticle[] = [
  {
    title: 'Reset your password',
    key: 'reset-your-password',
    collection: 'accounts',
    excerpt: 'Get back into your account with a link sent by mail.',
    keywords: ['forgot', 'locked out', 'login'],
    isFeatured: true,
    markdown: [
      'If you have forgotten your password, you can choose a new one yourself. It takes about two minutes.',
      '## Choose a new password',
      '1. On the sign-in page, choose **Forgot your password?**\n2. Enter your work address.\n3. Open the link in the mail, and choose a new password.',
      '> [!TIP]\n> Four unrelated words are easier to remember than a row of symbols, and harder to guess.',
      '## If no mail arrives',
      'Look in your spam folder. If it is not there, write to us and we will check the address.',
    ],
    addition: {
      changeSummary: 'Explained what to do after the change',
      markdown: [
        '## After the change',
        'Enter the new password on your phone too. A mail app that keeps trying the old one locks your account for 15 minutes.',
      ],
    },
  },
  {
    title: 'Set up two-step sign-in',
    key: 'set-up-two-step-sign-in',
    collection: 'accounts',
    excerpt: 'Protect your account with a code from your phone.',
    keywords: ['2FA', 'MFA', 'authenticator'],
    related: ['reset-your-password'],
    markdown: [
      'With two-step sign-in, a stolen password is not enough to get into your account.',
      '## Turn it on',
      '1. Install an authenticator app on your phone.\n2. On your computer, open **My account**, then **Security**.\n3. Scan the square code with the app, and enter the six digits that it shows.',
      '> [!WARNING]\n> Print the recovery codes and keep them away from your phone. Each one works once.',
      '## If you have a new phone',
      'Sign in with a recovery code and repeat the steps above. Without one, call us: we will confirm who you are with your manager.',
    ],
  },
  {
    title: 'Report a suspicious mail',
    key: 'report-a-suspicious-mail',
    collection: 'accounts',
    excerpt: 'How to recognise a fake message, and what to do if you clicked.',
    keywords: ['phishing', 'scam', 'spam'],
    related: ['reset-your-password', 'set-up-two-step-sign-in'],
    markdown: [
      'Forward the mail to us as an attachment, then delete it. A false alarm costs us a minute, so report it even when in doubt.',
      '## Signs of a fake',
      '- It hurries you, or threatens to close an account.\n- A supplier suddenly has a new bank account.\n- A link leads somewhere other than its text says.',
      '## If you already clicked',
      '> [!CAUTION]\n> If you typed your password, [change it](/a/reset-your-password) now and call us. If you opened a file, disconnect the computer from the network first.',
    ],
  },
  {
    title: 'Join the office Wi-Fi',
    key: 'join-the-office-wi-fi',
    collection: 'workplace',
    excerpt: 'Which network to use, for you and for your guests.',
    reviewedDaysAgo: 130,
    keywords: ['wireless', 'internet', 'wifi'],
    markdown: [
      'Every office that we look after has two networks.',
      '| Network | For | Sign in with |\n|---|---|---|\n| Office | Company laptops and phones | Your usual account |\n| Guest | Visitors and personal devices | The code at reception |',
      '> [!NOTE]\n> Printers and shared drives cannot be reached from the guest network.',
    ],
  },
  {
    title: 'When a printer shows as offline',
    key: 'when-a-printer-shows-as-offline',
    collection: 'workplace',
    excerpt: 'Three checks that bring most printers back.',
    keywords: ['print queue', 'not printing'],
    related: ['join-the-office-wi-fi'],
    markdown: [
      '1. Check that you are on the **Office** network.\n2. Switch the printer off and on, and check that its network cable is in place.\n3. Cancel the documents that are waiting, and print again.',
      'If colleagues cannot print either, send us the number on the label at the front of the printer.',
    ],
  },
  {
    title: 'Connect to the office VPN',
    key: 'connect-to-the-office-vpn',
    collection: 'remote-work',
    excerpt: 'Reach shared drives and printers when you work from home.',
    keywords: ['remote access', 'home office'],
    isFeatured: true,
    related: ['set-up-two-step-sign-in'],
    markdown: [
      'Open the VPN app, choose the **Office** profile and sign in with your usual password.',
      '## If the connection drops',
      '- Move closer to the router, or use a cable.\n- On a guest network, accept its terms in a browser first.',
      '## If it connects but nothing opens',
      'Your computer may remember an old address. On Windows, run this in the Command Prompt and connect again:',
      '```\nipconfig /flushdns\n```',
    ],
  },
  {
    title: 'Open a shared drive from home',
    key: 'open-a-shared-drive-from-home',
    collection: 'remote-work',
    excerpt: "Your team's files, on Windows and on a Mac.",
    keywords: ['network folder', 'file server'],
    related: ['connect-to-the-office-vpn'],
    markdown: [
      '[Connect to the VPN](/a/connect-to-the-office-vpn) first, then enter the address of the drive.',
      '| Computer | Where | Address |\n|---|---|---|\n| Windows | The address bar of File Explorer | `\\\\files\\shared` |\n| Mac | Finder, **Go**, **Connect to Server** | `smb://files/shared` |',
      '## If you deleted a file',
      'We keep a copy of every shared drive for 30 days. Tell us the folder, and when you last saw the file.',
    ],
  },
  {
    title: 'Read and pay your invoice',
    key: 'read-and-pay-your-invoice',
    collection: 'billing',
    excerpt: 'When an invoice is due, and how to pay it.',
    keywords: ['bill', 'payment', 'bank transfer'],
    isFeatured: true,
    markdown: [
      'We send invoices at the start of each month. The due date is printed under the invoice number.',
      '## Ways to pay',
      '| Method | What to do |\n|---|---|\n| Bank transfer | Quote the invoice number |\n| Direct debit | Nothing: we collect on the due date |',
      '## If something is wrong',
      'Reply to the mail that brought the invoice. We correct a mistake with a credit note.',
    ],
  },
  {
    title: 'Lire et payer votre facture',
    key: 'lire-et-payer-votre-facture',
    locale: 'fr',
    translationOf: 'read-and-pay-your-invoice',
    collection: 'billing',
    excerpt: "L'échéance d'une facture, et comment la régler.",
    keywords: ['paiement', 'domiciliation'],
    isFeatured: true,
    markdown: [
      "Nous envoyons les factures au début de chaque mois. La date d'échéance figure sous le numéro de la facture.",
      '## Moyens de paiement',
      "| Moyen | Que faire |\n|---|---|\n| Virement | Indiquez le numéro de la facture |\n| Prélèvement | Rien : nous prélevons à l'échéance |",
      "## En cas d'erreur",
      'Répondez au message qui accompagnait la facture. Nous corrigeons toute erreur par une note de crédit.',
    ],
  },
  {
    title: 'How prepaid support points work',
    key: 'how-prepaid-support-points-work',
    collection: 'billing',
    excerpt: 'What uses points, and what happens when they run out.',
    keywords: ['contract', 'balance', 'hours'],
    related: ['read-and-pay-your-invoice'],
    markdown: [
      'A support contract holds points that you buy in advance. The time that we spend on your requests is taken from them.',
      '## See what is left',
      'Ask us for a statement at any time. It lists each request with the points that it used.',
      '## When they run out',
      'We keep helping you. Further work is invoiced, unless you renew the contract.',
    ],
  },
  {
    title: 'Confirm who is calling before a reset',
    key: 'confirm-who-is-calling',
    collection: 'accounts',
    visibility: 'STAFF',
    excerpt: 'Our own checklist for passwords and lost phones.',
    related: ['reset-your-password'],
    markdown: [
      "1. Call back on the number in the contact's record, never on one that the caller gives.\n2. For a lost phone, get their manager's agreement in the ticket.\n3. Write in an internal note what you checked.",
      '> [!WARNING]\n> Urgency is no reason to skip a step.',
    ],
  },
  {
    title: 'Share your screen in a meeting room',
    key: 'share-your-screen-in-a-meeting-room',
    collection: 'workplace',
    status: 'REVIEW',
    markdown: ['Plug in the cable on the table, and choose **Laptop** on the panel by the door.'],
  },
  {
    title: 'Prepare a laptop for a new colleague',
    key: 'prepare-a-laptop-for-a-new-colleague',
    collection: 'workplace',
    status: 'DRAFT',
    markdown: ['Tell us their name and first day a week ahead, and which shared drives they need.'],
  },
];
