import { buffer } from 'node:stream/consumers';
import { Busboy } from '@fastify/busboy';
import { ApiError, invalidField, limitExceeded, messageOf } from '../../../../platform/errors.ts';

const MAX_FIELDS = 5000;
const [PERCENT, PLUS, SPACE] = Buffer.from('%+ ');

/** Values stay bytes, because a raw message may be in any charset, or in several. */
export interface FormField {
  name: string;
  bytes: Buffer;
  filename?: string;
  contentType?: string;
}

/** The first value of a field. Mail headers are posted as fields too, so a name may come twice. */
export const textOf = (form: FormField[], name: string): string | undefined =>
  form.find((field) => field.name === name)?.bytes.toString();

const tooManyFields = () =>
  limitExceeded('form fields', `This request exceeds the form fields limit of ${MAX_FIELDS}.`);

const HEX = Int8Array.from({ length: 256 }, (_, byte) =>
  '0123456789abcdef'.indexOf(String.fromCharCode(byte).toLowerCase()),
);

/** `URLSearchParams` would turn whatever is not UTF-8 into replacement characters. */
function percentDecoded(encoded: Buffer): Buffer {
  const bytes = Buffer.allocUnsafe(encoded.length);
  const digitAt = (index: number) => HEX[encoded[index] ?? 0] ?? -1;
  let length = 0;
  for (let index = 0; index < encoded.length; index++) {
    let byte = encoded[index] === PLUS ? SPACE : encoded[index];
    if (byte === PERCENT && digitAt(index + 1) >= 0 && digitAt(index + 2) >= 0)
      byte = digitAt(++index) * 16 + digitAt(++index);
    bytes[length++] = byte ?? 0;
  }
  return bytes.subarray(0, length);
}

function readUrlEncoded(body: Buffer): FormField[] {
  const form: FormField[] = [];
  for (let start = 0; start < body.length;) {
    if (form.length === MAX_FIELDS) throw tooManyFields();
    const next = body.indexOf('&', start);
    const pair = body.subarray(start, next < 0 ? body.length : next);
    const equals = pair.includes('=') ? pair.indexOf('=') : pair.length;
    form.push({
      name: percentDecoded(pair.subarray(0, equals)).toString(),
      bytes: percentDecoded(pair.subarray(equals + 1)),
    });
    start += pair.length + 1;
  }
  return form;
}

function readMultipart(body: Buffer, type: string): Promise<FormField[]> {
  return new Promise((resolve, reject) => {
    const fields: Promise<FormField>[] = [];
    new Busboy({ headers: { 'content-type': type }, isPartAFile: () => true, limits: { parts: MAX_FIELDS } })
      .on('file', (name, stream, filename, _encoding, contentType) => {
        const field = buffer(stream).then((bytes) => ({ name, bytes, filename, contentType }));
        field.catch(reject);
        fields.push(field);
      })
      .on('partsLimit', () => reject(tooManyFields()))
      .on('error', reject)
      .on('finish', () => resolve(Promise.all(fields)))
      .end(body);
  });
}

export async function readForm(body: unknown, type = ''): Promise<FormField[]> {
  if (!Buffer.isBuffer(body) || body.length === 0) return [];
  if (/^application\/x-www-form-urlencoded/i.test(type)) return readUrlEncoded(body);
  if (!/^multipart\/form-data/i.test(type)) return [];
  return readMultipart(body, type).catch((error: unknown) => {
    throw error instanceof ApiError ? error : invalidField('body', `The form is broken: ${messageOf(error)}`);
  });
}
