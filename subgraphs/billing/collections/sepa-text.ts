/** Letters that do not come apart into a Latin letter and an accent. */
const SPELLED: Record<string, string> = {
  '&': '+',
  ß: 'ss',
  æ: 'ae',
  Æ: 'AE',
  œ: 'oe',
  Œ: 'OE',
  ø: 'o',
  Ø: 'O',
  ł: 'l',
  Ł: 'L',
  đ: 'd',
  Đ: 'D',
  ð: 'd',
  þ: 'th',
  Þ: 'Th',
  ı: 'i',
  '’': "'",
  '–': '-',
};

/** Text in the characters that every SEPA bank takes, cut to length. It is empty if none of it can be written. */
export function sepaText(text: string, maxLength: number): string {
  return text
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/[^A-Za-z\d/?:().,'+-]/gu, (character) => SPELLED[character] ?? ' ')
    .replace(/ +/g, ' ')
    .trimStart()
    .slice(0, maxLength)
    .trimEnd();
}
