import { Readable } from 'node:stream';
import {
  DeleteObjectCommand,
  GetObjectCommand,
  NoSuchKey,
  PutObjectCommand,
  S3Client,
  S3ServiceException,
} from '@aws-sdk/client-s3';
import { SECOND } from '../clock.ts';
import { messageOf, OperatorError } from '../errors.ts';
import { withDeadline } from '../network/deadline.ts';
import type { S3Settings } from '../settings/storage.ts';
import { MissingFileError } from './missing-file.ts';
import type { FileStore } from './store.ts';

/** An upload gets a second more for each of these. */
const SLOWEST_BYTES_PER_SECOND = 2 * 1024 ** 2;

/** What the operator should look at, by the store's error code. */
const HINTS: Record<string, string> = {
  InvalidAccessKeyId: 'Check S3_ACCESS_KEY_ID.',
  SignatureDoesNotMatch: 'Check S3_SECRET_ACCESS_KEY.',
  AccessDenied: 'Check that S3_ACCESS_KEY_ID may read, write, delete and list in S3_BUCKET.',
  NoSuchBucket: 'Create the bucket, or check S3_BUCKET.',
  AuthorizationHeaderMalformed: 'Check S3_REGION.',
  PermanentRedirect: 'Check S3_URL and S3_REGION.',
  RequestTimeTooSkewed: "Check this machine's clock.",
};

function createClient({ endpoint, region, accessKeyId, secretAccessKey }: S3Settings): S3Client {
  // On Node 20 the SDK would print a notice of many lines among the JSON of the log.
  process.env.AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED = 'true';
  // A paused download holds its socket, so a cap would let a few of them stop every upload.
  const agent = { keepAlive: true, maxSockets: Infinity };

  return new S3Client({
    // With credentials, region and mode all given, the SDK looks for no cloud metadata service,
    // whatever `AWS_*` variables and `~/.aws` say.
    endpoint,
    region,
    credentials: { accessKeyId, secretAccessKey },
    defaultsMode: 'standard',
    useFipsEndpoint: false,
    useDualstackEndpoint: false,
    disableS3ExpressSessionAuth: true,
    forcePathStyle: true,
    retryMode: 'standard',
    maxAttempts: 3,
    // Not every store knows Amazon's newer checksums. The signature covers an upload's SHA-256.
    requestChecksumCalculation: 'WHEN_REQUIRED',
    responseChecksumValidation: 'WHEN_REQUIRED',
    // The time limits are ours, because the socket's would take a slow reader for a silent store.
    requestHandler: { httpAgent: agent, httpsAgent: agent, socketTimeout: 0 },
  });
}

export function createS3Store(settings: S3Settings): FileStore {
  const { bucket: Bucket, timeoutMs } = settings;
  const client = createClient(settings);
  const place = `the bucket ${Bucket} at ${new URL(settings.endpoint).host}`;

  function explain(error: unknown, action: string, key: string): Error {
    if (error instanceof NoSuchKey) return new MissingFileError(key, place);
    const reason =
      error instanceof S3ServiceException
        ? `it answered ${error.$metadata.httpStatusCode} ${error.name}`
        : messageOf(error).replace(/\.?(\n[^]*)?$/, '');
    const hint = (error instanceof Error && HINTS[error.name]) || 'Check the store, and S3_URL.';
    return new OperatorError(`Cannot ${action} ${place}: ${reason}. ${hint}`);
  }

  /** The time limit covers every attempt. */
  async function ask<Answer>(
    action: string,
    key: string,
    send: (options: { abortSignal: AbortSignal }) => Promise<Answer>,
    milliseconds = timeoutMs,
  ): Promise<Answer> {
    const request = new AbortController();
    try {
      return await withDeadline(send({ abortSignal: request.signal }), milliseconds, 'it');
    } catch (error) {
      request.abort();
      throw explain(error, action, key);
    }
  }

  /** Time counts only while the reader waits for the store. */
  async function* chunksOf(body: Readable, key: string): AsyncGenerator<Buffer> {
    const chunks: AsyncIterator<Buffer> = body[Symbol.asyncIterator]();
    for (;;) {
      const next = await withDeadline(chunks.next(), timeoutMs, 'it').catch((error: unknown) => {
        throw explain(error, 'read from', key);
      });
      if (next.done) return;
      yield next.value;
    }
  }

  return {
    async write(Key, Body) {
      const milliseconds = timeoutMs + Math.floor(Body.length / SLOWEST_BYTES_PER_SECOND) * SECOND;
      const command = new PutObjectCommand({ Bucket, Key, Body });
      await ask('write to', Key, (options) => client.send(command, options), milliseconds);
    },
    async read(Key, range) {
      const command = new GetObjectCommand({
        Bucket,
        Key,
        Range: range && `bytes=${range.start}-${range.end}`,
      });
      const body = (await ask('read from', Key, (options) => client.send(command, options))).Body as Readable;
      return Readable.from(chunksOf(body, Key), { objectMode: false }).once('close', () => body.destroy());
    },
    async remove(Key) {
      await ask('delete from', Key, (options) =>
        client.send(new DeleteObjectCommand({ Bucket, Key }), options),
      );
    },
  };
}
