import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { CreateBucketCommand, ListObjectsV2Command, PutObjectCommand, S3Client } from '@aws-sdk/client-s3';
import { vi } from 'vitest';
import { createDirectory } from './database.ts';
import { freePorts } from './ports.ts';

const NOTE = "S3 tests need SeaweedFS: set WEED_BIN to its program, weed (conda-forge's seaweedfs has it)";
const credentials = { accessKeyId: 'test-key', secretAccessKey: 'test-secret' };

export const hasSeaweed = Boolean(process.env.WEED_BIN);
if (!hasSeaweed && process.env.CI) throw new Error(`${NOTE}. CI may not skip them.`);
if (!hasSeaweed) console.warn(`Skipped. ${NOTE}.`);

/** A real S3 server on loopback, which checks signatures. */
export async function startSeaweed() {
  const directory = createDirectory();
  const keys = [{ accessKey: credentials.accessKeyId, secretKey: credentials.secretAccessKey }];
  const identities = [{ name: 'test', credentials: keys, actions: ['Admin', 'Read', 'Write', 'List'] }];
  writeFileSync(path.join(directory, 's3.json'), JSON.stringify({ identities }));

  const names = ['s3', 'master', 'volume', 'filer'].flatMap((part) => [`${part}.port`, `${part}.port.grpc`]);
  const ports = await freePorts(names.length);
  const options = {
    ...Object.fromEntries(names.map((name, index) => [name, ports[index]])),
    ...{ ip: '127.0.0.1', 'ip.bind': '127.0.0.1', 'master.telemetry': false, dir: directory },
    ...{ s3: true, 's3.config': 's3.json', 's3.port.iceberg': 0 },
    ...{ 's3.localSocket': 's3.sock', 'filer.localSocket': 'filer.sock' },
    ...{ 'master.volumeSizeLimitMB': 64, 'volume.max': 100, 'volume.minFreeSpace': 0 },
  };
  const child = spawn(
    process.env.WEED_BIN,
    ['server', ...Object.entries(options).map(([name, value]) => `-${name}=${value}`)],
    { cwd: directory, env: { HOME: directory, TMPDIR: directory }, stdio: 'ignore' },
  );
  const exited = once(child, 'exit');

  const endpoint = `http://127.0.0.1:${ports[0]}`;
  process.env.AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED = 'true';
  const client = new S3Client({
    endpoint,
    credentials,
    region: 'us-east-1',
    defaultsMode: 'standard',
    forcePathStyle: true,
  });
  const until = (command) => vi.waitFor(() => client.send(command), { timeout: 90_000, interval: 250 });

  async function stop() {
    child.kill('SIGKILL');
    await exited;
    rmSync(directory, { recursive: true, force: true });
  }
  try {
    await until(new CreateBucketCommand({ Bucket: 'ready' }));
    await until(new PutObjectCommand({ Bucket: 'ready', Key: 'ready', Body: 'yes' }));
  } catch (error) {
    await stop();
    throw error;
  }

  return {
    stop,
    /** A server that is frozen takes connections and says nothing. */
    freeze: () => child.kill('SIGSTOP'),
    thaw: () => child.kill('SIGCONT'),
    /** Gives the settings that use it. */
    async createBucket(Bucket) {
      await client.send(new CreateBucketCommand({ Bucket }));
      const { accessKeyId, secretAccessKey } = credentials;
      return {
        S3_URL: endpoint,
        S3_BUCKET: Bucket,
        S3_ACCESS_KEY_ID: accessKeyId,
        S3_SECRET_ACCESS_KEY: secretAccessKey,
      };
    },
    async keysIn(Bucket) {
      const { Contents = [] } = await client.send(new ListObjectsV2Command({ Bucket }));
      return Contents.map(({ Key }) => Key).sort();
    },
  };
}
