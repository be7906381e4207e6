import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { fromMarkdown, fromText } from '../../../platform/rich-text/parse.ts';
import { highlight, markedHtml, snippet } from './highlight.ts';
import { sectionsOf } from './sections.ts';
import { differingLetters, lettersOf, slipsBetween } from './typos.ts';
import { wordsOf } from './words.ts';

const SEEDED = { seed: 6, numRuns: 300 };
const anyText = fc.string({ unit: 'grapheme', maxLength: 700, size: 'max' });
const matching = (...words) => new Map(words.map((word) => [word, { rarity: 1 }]));
const joined = (parts) => parts.map(({ text }) => text).join('');

describe('words', () => {
  it.each([
    ["L'Échéance, don't!", ['l', 'échéance', 'don', 't']],
    ['PowerPoint iOS', ['powerpoint', 'power', 'point', 'ios']],
    ['VPNの設定', ['vpn', 'の', 'の設', '設', '設定', '定']],
    ['ＶＰＮ ﬁle ｶﾞｽ', ['vpn', 'file', 'ガ', 'ガス', 'ス']],
  ])('of %s', (text, words) => expect(wordsOf(text)).toEqual(words));
});

describe('slips', () => {
  /** The textbook table, to check the quicker search against. */
  function distance(a, b) {
    const table = [...` ${a}`].map((_, i) => [...` ${b}`].map((_, j) => i + j));
    for (let i = 1; i <= a.length; i++) {
      for (let j = 1; j <= b.length; j++) {
        const isSwap = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
        const replaced = table[i - 1][j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1);
        table[i][j] = Math.min(
          table[i - 1][j] + 1,
          table[i][j - 1] + 1,
          replaced,
          isSwap ? table[i - 2][j - 2] + 1 : 99,
        );
      }
    }
    return table[a.length][b.length];
  }

  it('are counted as the edit distance is, and the quick check rules out no near word', () => {
    const word = fc.string({ unit: fc.constantFrom(...'abc'), maxLength: 6 });
    fc.assert(
      fc.property(word, word, (a, b) => {
        expect(Math.min(3, slipsBetween(a, b, 2))).toBe(Math.min(3, distance(a, b)));
        expect(differingLetters(lettersOf(a), lettersOf(b))).toBeLessThanOrEqual(2 * distance(a, b));
      }),
      SEEDED,
    );
  });
});

describe('highlighting', () => {
  it('keeps text as text', () => {
    expect(markedHtml(highlight('<b>Toner</b> & ink', matching('toner')))).toBe(
      '&lt;b&gt;<mark>Toner</mark>&lt;/b&gt; &amp; ink',
    );
  });

  it('shows the sentence that has most of the query', () => {
    const text = `Toner is dear. ${'Filler goes here. '.repeat(30)}Put the toner in the tray. ${'More. '.repeat(60)}`;
    expect(markedHtml(snippet(text, matching('toner', 'tray')))).toMatch(
      /^Put the <mark>toner<\/mark> in the <mark>tray<\/mark>\. More\..*…$/,
    );
  });

  it('keeps a heading apart from its text, and puts no full stop before an ellipsis', () => {
    expect(markedHtml(snippet('Change it\n\nOpen the lid.\nDone', matching()))).toBe(
      'Change it · Open the lid. Done',
    );
    expect(markedHtml(snippet('More. '.repeat(60), matching()))).toMatch(/ More…$/);
  });

  it('loses no character, and cuts none in two', () => {
    fc.assert(
      fc.property(anyText, (text) => {
        const matched = matching(...wordsOf(text).slice(-3));
        expect(joined(highlight(text, matched))).toBe(text);
        expect(joined(snippet(text, matched))).not.toMatch(/\p{Surrogate}/u);
      }),
      { ...SEEDED, numRuns: 60 },
    );
  });
});

describe('sections', () => {
  it('follow the headings', () => {
    expect(sectionsOf(fromMarkdown('Intro\n\n## Empty\n\n## Steps\n\nOne\n\nTwo'))).toEqual([
      { heading: null, text: 'Intro' },
      { heading: 'Steps', text: 'One\nTwo' },
    ]);
  });

  it('are short, and together hold the whole text', () => {
    fc.assert(
      fc.property(anyText, (text) => {
        const pieces = sectionsOf(fromText(text)).map((section) => section.text);
        expect(pieces.filter((piece) => piece.length > 600 || /\p{Surrogate}/u.test(piece))).toEqual([]);
        expect(pieces.join('').replace(/\s/g, '')).toBe(text.replace(/[\s\0]/g, ''));
      }),
      { ...SEEDED, numRuns: 60 },
    );
  });
});
