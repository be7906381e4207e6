import type { Transaction } from '../../platform/context.ts';
import { fromMarkdown } from '../../platform/rich-text/parse.ts';
import { createArticle, type ArticleValues } from './articles/save-article.ts';

const ARTICLES: (Omit<ArticleValues, 'content'> & { markdown: string[] })[] = [
  {
    title: 'Reset your password',
    excerpt: 'Get back into your account with a link sent by mail.',
    markdown: [
      'If you have forgotten your password, you can choose a new one yourself.',
      '1. On the sign-in page, choose **Forgot your password?**\n2. Enter your work address.\n3. Open the link in the mail, and choose a new password.',
      '## If no mail arrives',
      'Look in your spam folder. If it is not there, write to us and we will check the address.',
    ],
  },
  {
    title: 'Connect to the office VPN',
    excerpt: 'Reach shared drives and printers when you work from home.',
    markdown: [
      'Open the VPN app, choose the **Office** profile and sign in with your usual password.',
      '## If the connection drops',
      '- Move closer to the router, or use a cable.\n- On a guest network, accept its terms in a browser first.',
    ],
  },
  {
    title: 'Read and pay your invoice',
    excerpt: 'What each part of an invoice means, and how to pay it.',
    markdown: [
      'We send invoices at the start of each month. The due date is printed under the invoice number.',
      '| Method | What to do |\n|---|---|\n| Bank transfer | Quote the invoice number |\n| Direct debit | Nothing: we collect on the due date |',
    ],
  },
  {
    title: 'Payer une facture avant son échéance',
    locale: 'fr',
    excerpt: 'Par virement ou par prélèvement.',
    markdown: [
      "La date d'échéance figure sous le numéro de la facture. Indiquez ce numéro dans votre virement.",
    ],
  },
  {
    title: 'When a printer shows as offline',
    status: 'REVIEW',
    markdown: ['Switch the printer off and on, then check that its network cable is in place.'],
  },
  {
    title: 'Prepare a laptop for a new colleague',
    status: 'DRAFT',
    markdown: ['Tell us their name and first day a week ahead, and which shared drives they need.'],
  },
];

export async function addSampleData(tx: Transaction): Promise<void> {
  for (const { markdown, ...values } of ARTICLES) {
    const content = fromMarkdown(markdown.join('\n\n'));
    await createArticle(tx, { locale: 'en', status: 'PUBLISHED', ...values, content });
  }
}
