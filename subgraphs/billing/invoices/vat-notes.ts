import type { Invoice, Sale, VatCategory } from '../../../platform/database/generated/client.ts';
import { storedTotals } from './invoice.ts';

/** Why a category carries no VAT, as the invoice must say. `code` is from the EU's VATEX list. */
export type VatNote = { vatCategory: VatCategory; code: string | null; text: string };

const LANGUAGES = ['en', 'fr', 'de', 'nl', 'es'] as const;

type Wording = { code: string | null } & Record<(typeof LANGUAGES)[number], string>;

// Article 226 of the VAT directive asks for the words "reverse charge", and for the ground of an exemption.
const WORDING: Partial<Record<VatCategory, Wording>> = {
  REVERSE_CHARGE: {
    code: 'VATEX-EU-AE',
    en: 'Reverse charge: VAT is due from the customer (Article 196 of Directive 2006/112/EC).',
    fr: 'Autoliquidation : TVA due par le preneur (article 196 de la directive 2006/112/CE).',
    de: 'Steuerschuldnerschaft des Leistungsempfängers (Artikel 196 der Richtlinie 2006/112/EG).',
    nl: 'Btw verlegd (artikel 196 van Richtlijn 2006/112/EG).',
    es: 'Inversión del sujeto pasivo (artículo 196 de la Directiva 2006/112/CE).',
  },
  INTRA_COMMUNITY: {
    code: 'VATEX-EU-IC',
    en: 'Exempt intra-Community supply (Article 138 of Directive 2006/112/EC).',
    fr: 'Livraison intracommunautaire exonérée (article 138 de la directive 2006/112/CE).',
    de: 'Steuerfreie innergemeinschaftliche Lieferung (Artikel 138 der Richtlinie 2006/112/EG).',
    nl: 'Vrijgestelde intracommunautaire levering (artikel 138 van Richtlijn 2006/112/EG).',
    es: 'Entrega intracomunitaria exenta (artículo 138 de la Directiva 2006/112/CE).',
  },
  EXPORT: {
    code: 'VATEX-EU-G',
    en: 'Exempt export outside the EU (Article 146 of Directive 2006/112/EC).',
    fr: 'Exportation hors de l’UE exonérée (article 146 de la directive 2006/112/CE).',
    de: 'Steuerfreie Ausfuhrlieferung (Artikel 146 der Richtlinie 2006/112/EG).',
    nl: 'Vrijgestelde uitvoer buiten de EU (artikel 146 van Richtlijn 2006/112/EG).',
    es: 'Exportación exenta fuera de la UE (artículo 146 de la Directiva 2006/112/CE).',
  },
  EXEMPT: {
    code: null,
    en: 'Exempt from VAT.',
    fr: 'Exonéré de TVA.',
    de: 'Von der Umsatzsteuer befreit.',
    nl: 'Vrijgesteld van btw.',
    es: 'Exento de IVA.',
  },
  OUT_OF_SCOPE: {
    code: 'VATEX-EU-O',
    en: 'Not subject to VAT.',
    fr: 'Non soumis à la TVA.',
    de: 'Nicht umsatzsteuerbar.',
    nl: 'Niet aan btw onderworpen.',
    es: 'No sujeto a IVA.',
  },
};

/** One note for each category that needs one. A line's own reason takes the place of the standard words. */
export function vatNotesOf(
  lines: Pick<Sale, 'vatCategory' | 'exemptionReason'>[],
  language: string,
): VatNote[] {
  const spoken = LANGUAGES.find((each) => each === language.split('-')[0]) ?? 'en';
  return [...new Set(lines.map((line) => line.vatCategory))].flatMap((vatCategory) => {
    const wording = WORDING[vatCategory];
    if (!wording) return [];
    const reasons = lines
      .filter((line) => line.vatCategory === vatCategory)
      .map((line) => line.exemptionReason ?? wording[spoken]);
    return { vatCategory, code: wording.code, text: [...new Set(reasons)].join(' ') };
  });
}

/** As they were at issue. An invoice that was issued without them gets the standard words. */
export function storedVatNotes(invoice: Invoice): VatNote[] {
  const lines = storedTotals(invoice).vatBreakdown.map(({ vatCategory }) => ({
    vatCategory,
    exemptionReason: null,
  }));
  return (invoice.vatNotes as VatNote[] | null) ?? vatNotesOf(lines, invoice.language ?? 'en');
}
