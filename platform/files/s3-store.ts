import type { Readable } from 'node:stream';
import { DeleteObjectCommand, GetObjectCommand, PutObjectCommand, S3Client } from '@aws-sdk/client-s3';
import type { S3Settings } from '../settings/storage.ts';
import type { FileStore } from './store.ts';

export function createS3Store({ endpoint, region, bucket, ...credentials }: S3Settings): FileStore {
  // With credentials, region and mode all given, the SDK looks for no cloud metadata service.
  const client = new S3Client({
    endpoint,
    region,
    credentials,
    defaultsMode: 'standard',
    forcePathStyle: true,
  });

  return {
    async write(key, bytes) {
      await client.send(new PutObjectCommand({ Bucket: bucket, Key: key, Body: bytes }));
    },
    async read(key, range) {
      const Range = range && `bytes=${range.start}-${range.end}`;
      const { Body } = await client.send(new GetObjectCommand({ Bucket: bucket, Key: key, Range }));
      return Body as Readable;
    },
    async remove(key) {
      await client.send(new DeleteObjectCommand({ Bucket: bucket, Key: key }));
    },
  };
}
