import { readFileSync } from 'node:fs';
import { request } from 'node:http';
import { text } from 'node:stream/consumers';
import { packagePath } from '../../platform/package.ts';
import { describeError } from './client.ts';
import { argumentsFor, documentFor, idSlots } from './generated-operations.ts';
import { rootFields } from './public-schema.ts';

export const MB = 1024 ** 2;

export const LIMITS_PAGE = readFileSync(packagePath('docs/limits.md'), 'utf8');

/** The figure that docs/limits.md gives each named limit, so that the tests hold the product to the page. */
export const DOCUMENTED = Object.fromEntries(
  [...LIMITS_PAGE.split('## Mail servers')[0].matchAll(/^\| `([^`]+)` +\| ([\d,.]+)( MB)?/gm)].map(
    ([, name, figure, unit]) => [name, Number(figure.replaceAll(',', '')) * (unit ? MB : 1)],
  ),
);

export const TRANSPORTS = [
  ['HTTP', (client) => client],
  ['a socket', (client) => client.connect()],
];

export const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

const ANY_ID = '0190a000-0000-7000-8000-000000000000';

/** Runs a root field with made-up values for what it requires, and gives its first error, if any. */
export async function errorFrom(caller, name, { input, ...given } = {}) {
  const operation = rootFields('query').some((field) => field.name === name) ? 'query' : 'mutation';
  const field = rootFields(operation).find((each) => each.name === name);
  const ids = idSlots(field.args).flatMap(({ path, isRequired }) => (isRequired ? [[path, ANY_ID]] : []));
  const variables = { ...argumentsFor(field.args, Object.fromEntries(ids)), ...given };
  if (input) variables.input = { ...variables.input, ...input };
  const { errors } = await caller.request(documentFor(operation, field, 0), variables);
  return errors && describeError(errors[0]);
}

/** Posts `size` bytes until the server answers. With `isDeclared`, only the headers are sent. */
export function postBytes(client, path, size, { isDeclared = true } = {}) {
  const headers = {
    ...client.headers,
    ...(client.authorization && { authorization: client.authorization }),
    ...(isDeclared && { 'content-length': size }),
    'content-type': 'application/json',
  };
  return new Promise((resolve, reject) => {
    let isAnswered = false;
    const post = request(client.address() + path, { method: 'POST', headers }, async (response) => {
      isAnswered = true;
      resolve({ status: response.statusCode, body: await text(response) });
      post.destroy();
    });
    post.on('error', (error) => isAnswered || reject(error));
    post.flushHeaders();
    if (!isDeclared) post.write(Buffer.alloc(size, ' '));
  });
}
