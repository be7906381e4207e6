import { setImmediate as letOthersRun } from 'node:timers/promises';
import { fromText } from '../../../../platform/rich-text/parse.ts';
import { isBlank } from '../../../../platform/rich-text/render.ts';
import type { RichNode, RichText } from '../../../../platform/rich-text/schema.ts';
import { fileFrom, isShowable, pictureKey, pictureKeysOf, pictureSource, type MailPart } from './files.ts';
import { oneLine } from './headers.ts';
import { readHtml } from './html.ts';
import { isEnclosedMessage, leavesOf, readMimeTree, type MimePart } from './mime-tree.ts';
import { Allowance, textOfPart, unflow } from './part-text.ts';
import { blocksOf, linesOfDocument, linesOfText, type Line } from './quotation/lines.ts';
import { splitQuotation } from './quotation/split-quotation.ts';

const MAX_FORWARDS_SHOWN = 5;
const MAX_EMBEDDED_PICTURES = 200;
const MAX_FILES = 1000;
const EMBEDDED_PICTURE = /(?<=\bsrc=["']?)data:(image\/[\w.+-]{1,20});base64,([\w+/=\r\n]+)/gi;
/** Variants of the HTML for special readers. */
const RESTATEMENTS = ['text/watch-html', 'text/x-amp-html'];

export interface Content {
  body: RichText;
  quotation: RichText | null;
  parts: MailPart[];
}

/** Shared by a mail and those that it forwards. */
interface Reading {
  allowance: Allowance;
  forwardsLeft: number;
  embeddedPicturesLeft: number;
  files: MailPart[];
}

/** What a text part says, or another part at its place among the texts. */
type Piece = { lines: Line[] } | { part: MimePart };

const paragraphs = (text: string) => fromText(text).content ?? [];
const picturesIn = ({ type, attrs, content = [] }: RichNode): unknown[] =>
  type === 'image' ? [attrs?.src] : content.flatMap(picturesIn);
const isText = ({ type, filename, isAttachment }: MimePart) =>
  (type === 'text/plain' || type === 'text/html') && !filename && !isAttachment;
const hasHtml = (part: MimePart) => leavesOf(part).some((leaf) => isText(leaf) && leaf.type === 'text/html');
const saysSomething = (piece: Piece) => 'lines' in piece && piece.lines.some(({ isEmpty }) => !isEmpty);

/** Makes files of `data:` pictures. The HTML that it returns stops before the first one too many. */
function extractPictures(html: string, pictures: Map<string, MailPart>, reading: Reading) {
  let text = '';
  let end = 0;
  for (const { 0: embedded, 1: type = '', 2: data = '', index } of html.matchAll(EMBEDDED_PICTURE)) {
    text += html.slice(end, index);
    if (reading.embeddedPicturesLeft-- <= 0) return { text, isWhole: false };
    const file = fileFrom(Buffer.from(data, 'base64'), type.toLowerCase(), undefined, 'picture');
    const source = pictureSource(file);
    if (!pictures.has(source)) reading.files.push(file);
    pictures.set(source, file);
    text += source;
    end = index + embedded.length;
  }
  return { text: text + html.slice(end), isWhole: true };
}

function readText(part: MimePart, pictures: Map<string, MailPart>, reading: Reading): Line[] {
  const { allowance, files } = reading;
  const isHtml = part.type === 'text/html';
  const decoded = textOfPart(part);
  const { text, isWhole } = isHtml
    ? extractPictures(decoded, pictures, reading)
    : { text: decoded, isWhole: true };
  const shown = allowance.take(text, isHtml);
  const findPicture = (source: string) => {
    const file = pictures.get(pictureKey(source));
    return file && pictureSource(file);
  };
  const lines = isHtml ? linesOfDocument(readHtml(shown, findPicture)) : linesOfText(unflow(shown, part));
  if (isWhole && shown.length === text.length) return lines;

  const whole = fileFrom(part.bytes, part.type, undefined, 'message');
  files.push(whole);
  return [...lines, ...linesOfText(`\n[This text is too long to show. All of it is in ${whole.filename}.]`)];
}

/** Of alternatives, the HTML is shown unless it is empty. The files of all of them are kept. */
async function piecesOf(part: MimePart, read: (text: MimePart) => Line[]): Promise<Piece[]> {
  await letOthersRun();
  if (part.children.length === 0) return [isText(part) ? { lines: read(part) } : { part }];

  const isChoice = part.type === 'multipart/alternative';
  const children = isChoice
    ? part.children.toReversed().sort((a, b) => Number(hasHtml(b)) - Number(hasHtml(a)))
    : part.children;
  const pieces: Piece[] = [];
  for (const child of children) {
    const isSettled = isChoice && pieces.some(saysSomething);
    pieces.push(...(await piecesOf(child, isSettled ? () => [] : read)));
  }
  return pieces;
}

/** The message stays a file, and its text and files are also shown, so that nobody needs a mail program. */
async function showForward(file: MailPart, part: MimePart, reading: Reading): Promise<RichNode[]> {
  if (reading.forwardsLeft-- <= 0) return [];
  const { root, problem } = await readMimeTree(file.bytes);
  if (!root || problem || reading.files.length + leavesOf(root).length > MAX_FILES) return [];

  const subject = oneLine(root.headers.text('subject'), 100);
  if (!part.filename && subject) file.filename = `${subject}.eml`;
  const heading = ['From', 'Date', 'Subject', 'To']
    .filter((name) => root.headers.has(name.toLowerCase()))
    .map((name) => `${name}: ${root.headers.text(name.toLowerCase())}`);
  const { body } = await readMessage(root, reading, false);
  return [{ type: 'blockquote', content: [...paragraphs(heading.join('\n')), ...body] }];
}

async function readMessage(root: MimePart, reading: Reading, foldsQuotations: boolean) {
  const files = new Map<MimePart, MailPart>();
  const pictures = new Map<string, MailPart>();
  for (const part of leavesOf(root)) {
    if (isText(part) || (RESTATEMENTS.includes(part.type) && !part.filename)) continue;
    const file = fileFrom(part.bytes, part.type, part.filename);
    files.set(part, file);
    reading.files.push(file);
    for (const key of pictureKeysOf(part)) if (!pictures.has(key)) pictures.set(key, file);
  }

  const pieces = await piecesOf(root, (part) => readText(part, pictures, reading));
  if (!pieces.some(saysSomething)) {
    // Some programs give their only text a file name, or send a report with no notice.
    const text = leavesOf(root).find(
      ({ type, isAttachment }) =>
        !isAttachment && /^(?:text\/(?:plain|html)|message\/delivery-status)$/.test(type),
    );
    if (text && !isText(text)) pieces.unshift({ lines: readText(text, pictures, reading) });
  }
  const lines = pieces.flatMap((piece) => ('lines' in piece ? piece.lines : []));
  const shown = new Set(lines.flatMap(({ block }) => (block ? picturesIn(block) : [])));

  const body: RichNode[] = [];
  const quotation: RichNode[] = [];
  for (const piece of pieces) {
    await letOthersRun();
    if ('lines' in piece) {
      const { own, quoted } = foldsQuotations
        ? splitQuotation(piece.lines)
        : { own: piece.lines, quoted: [] };
      body.push(...blocksOf(own));
      quotation.push(...blocksOf(quoted));
      continue;
    }
    const file = files.get(piece.part);
    if (!file) continue;
    if (isEnclosedMessage(piece.part)) body.push(...(await showForward(file, piece.part, reading)));
    else if (isShowable(file) && !piece.part.isAttachment && !shown.has(pictureSource(file))) {
      shown.add(pictureSource(file));
      body.push({
        type: 'image',
        attrs: { src: pictureSource(file), alt: file.filename ?? null, title: null },
      });
    }
  }
  return { body, quotation };
}

export async function readContent(
  root: MimePart,
  { foldsQuotations, showsForwards }: { foldsQuotations: boolean; showsForwards: boolean },
): Promise<Content> {
  const reading = {
    allowance: new Allowance(),
    forwardsLeft: showsForwards ? MAX_FORWARDS_SHOWN : 0,
    embeddedPicturesLeft: MAX_EMBEDDED_PICTURES,
    files: [],
  };
  const { body, quotation } = await readMessage(root, reading, foldsQuotations);
  const quoted = { type: 'doc', content: quotation };
  return {
    body: body.length > 0 ? { type: 'doc', content: body } : fromText(''),
    quotation: isBlank(quoted) ? null : quoted,
    parts: reading.files,
  };
}
