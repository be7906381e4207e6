import { once } from 'node:events';
import { request as httpRequest, type IncomingMessage } from 'node:http';
import { request as httpsRequest } from 'node:https';
import { SECOND } from '../../../platform/clock.ts';
import { resolveHost } from '../../../platform/network/resolve-host.ts';
import { storableText } from '../../../platform/storable-text.ts';

const TIMEOUT = 10 * SECOND;
const MAX_ANSWER_BYTES = 1024;

export interface Answer {
  status: number;
  /** Its first bytes. */
  body: string;
}

/** Without the brackets of an IPv6 address. */
export const hostOf = (url: URL): string => url.hostname.replace(/^\[|\]$/g, '');

async function startOf(response: IncomingMessage): Promise<string> {
  let start = Buffer.alloc(0);
  try {
    for await (const chunk of response) {
      start = Buffer.concat([start, chunk as Buffer]);
      if (start.length >= MAX_ANSWER_BYTES) break;
    }
  } catch {
    // The status is the answer, even when its body breaks off.
  }
  return storableText(start.subarray(0, MAX_ANSWER_BYTES).toString());
}

/** Connects to the very address that was checked, and follows no redirect. */
export async function post(
  url: URL,
  headers: Record<string, string>,
  body: string,
  allowedAddresses: string[],
): Promise<Answer> {
  const { address, tlsName } = await resolveHost(hostOf(url), allowedAddresses);
  const signal = AbortSignal.timeout(TIMEOUT);
  const request = (url.protocol === 'https:' ? httpsRequest : httpRequest)({
    method: 'POST',
    host: address,
    port: url.port || undefined,
    path: url.pathname + url.search,
    servername: tlsName,
    headers: { ...headers, host: url.host, 'content-length': Buffer.byteLength(body) },
    agent: false,
    signal,
  });
  // An error after the answer has begun has no other listener.
  request.on('error', () => undefined);

  try {
    const [response] = (await once(request.end(body), 'response', { signal })) as [IncomingMessage];
    return { status: response.statusCode ?? 0, body: await startOf(response) };
  } catch (error) {
    throw signal.aborted ? new Error(`No answer came within ${TIMEOUT / SECOND} seconds.`) : error;
  } finally {
    request.destroy();
  }
}
