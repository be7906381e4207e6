import iconv from 'iconv-lite';
import type { XmlElement } from 'libxml2-wasm';
import { isUtf8 } from 'node:buffer';
import { ApiError, invalidField, limitExceeded } from '../../../platform/errors.ts';

/** An element, without its namespace: banks leave that out, misspell it, and give it any prefix. */
export interface Element {
  name: string;
  text: string;
  currency?: string;
  children: Element[];
}

export const unreadable = (message: string): ApiError => invalidField('file', message);

/** The elements at a path like `Acct/Id/IBAN`. */
export function all(element: Element | undefined, path: string): Element[] {
  return path
    .split('/')
    .reduce(
      (found, name) => found.flatMap(({ children }) => children.filter((child) => child.name === name)),
      element ? [element] : [],
    );
}

/** The first text at any of these paths. */
export function textAt(element: Element | undefined, ...paths: string[]): string | null {
  return paths.flatMap((path) => all(element, path)).find(({ text }) => text)?.text ?? null;
}

/** Valid UTF-8 is taken as that whatever the file declares, since editors change one and not the other. */
function decode(bytes: Buffer): string {
  if (bytes.subarray(0, 4).includes(0)) return iconv.decode(bytes, 'utf-16');
  if (isUtf8(bytes)) return iconv.decode(bytes, 'utf-8');
  const declared = /encoding=["'](?!utf)([\w-]+)/i.exec(bytes.toString('latin1', 0, 200))?.[1];
  return iconv.decode(bytes, declared && iconv.encodingExists(declared) ? declared : 'windows-1252');
}

const MAX_ELEMENTS = 1_000_000;

function checkElementCount(source: string): void {
  const opening = /<(?!\/)/g;
  for (let count = 1; opening.test(source); count++) {
    if (count > MAX_ELEMENTS)
      throw limitExceeded('bank file elements', `A bank file may have ${MAX_ELEMENTS} XML elements at most.`);
  }
}

export async function readXml(bytes: Buffer): Promise<Element> {
  const source = decode(bytes).replace(/^\s*<\?xml[^>]*>/, '');
  if (!source.trimStart().startsWith('<'))
    throw unreadable('This is not an XML file. Ask your bank for camt.053, and unpack it if it is a zip.');
  if (source.includes('<!DOCTYPE')) throw unreadable('A bank file has no DOCTYPE, and this one does.');

  checkElementCount(source);
  const xml = await import('libxml2-wasm');
  function copy(element: XmlElement): Element {
    const children: Element[] = [];
    for (let child = element.firstChild; child; child = child.next)
      if (child instanceof xml.XmlElement) children.push(copy(child));
    const text = children.length > 0 ? '' : element.content.replace(/\s+/g, ' ').trim();
    return { name: element.name, text, currency: element.attr('Ccy')?.value, children };
  }

  let document;
  try {
    document = xml.XmlDocument.fromString(source);
  } catch (error) {
    if (!(error instanceof xml.XmlParseError)) throw error;
    throw unreadable(
      `This file is damaged or cut short at line ${error.details[0]?.line}: ${error.details[0]?.message.trim()}`,
    );
  }
  try {
    return copy(document.root);
  } finally {
    document.dispose();
  }
}
