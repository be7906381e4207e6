import fc from 'fast-check';

/** `FUZZ_RUNS=5000 FUZZ_SEED=2 npx vitest run test/fuzz` looks further. */
export const FUZZING = {
  seed: Number(process.env.FUZZ_SEED ?? 1),
  numRuns: Number(process.env.FUZZ_RUNS ?? 40),
};

/** What has a meaning in some format, or trips careless code. */
const PIECES = [
  ...' \t\n\r\0,;.:-_=*#>[]()<{}"\'`\\/@%&|!?+^$~019aé',
  ...[
    '\r\n',
    '\n\n',
    '> ',
    '\n ',
    '\u00a0',
    '\u200b',
    '\u0301',
    '\ufeff',
    '\ud800',
    '😀',
    'ﷺ',
    '{{',
    '}}',
    '--',
  ],
  ...['__proto__', 'constructor', 'null', '[]', '{}', '-1', '1e999999999', '99999999999999999999', '0000'],
  ...['%E0', '\\u0000', '&#0;', '&#xD800;', '<a>', '</p>', '<!--', '=?', '?='],
];

const piece = fc.oneof(fc.constantFrom(...PIECES), fc.string({ unit: 'binary', maxLength: 4 }));

const edit = fc.record({
  place: fc.nat(100_000),
  length: fc.nat(12),
  kind: fc.constantFrom('insert', 'replace', 'value', 'value', 'repeat', 'flood', 'cut'),
  piece,
});

function apply(text, { place, length, kind, piece: added }) {
  if (kind === 'value') {
    const words = [...text.matchAll(/\w+/g)];
    const { 0: word = '', index = 0 } = words[place % words.length] ?? {};
    return text.slice(0, index) + added + text.slice(index + word.length);
  }
  const start = place % (text.length + 1);
  const [before, span, after] = [
    text.slice(0, start),
    text.substr(start, length),
    text.slice(start + length),
  ];
  if (kind === 'cut') return before;
  if (kind === 'replace') return before + added + after;
  if (kind === 'repeat') return before + span.repeat(60) + after;
  return before + added.repeat(kind === 'flood' ? 300 : 1) + span + after;
}

/** Mostly valid samples with a few edits, and now and then any text at all. */
export const textsLike = (samples) =>
  fc.oneof(
    {
      weight: 5,
      arbitrary: fc
        .tuple(fc.constantFrom(...samples), fc.array(edit, { minLength: 1, maxLength: 4 }))
        .map(([sample, edits]) => edits.reduce(apply, sample)),
    },
    {
      weight: 1,
      arbitrary: fc.array(piece, { maxLength: 30, size: 'max' }).map((pieces) => pieces.join('')),
    },
  );
