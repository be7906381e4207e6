import { createHash } from 'node:crypto';
import { readFile, stat } from 'node:fs/promises';
import { gzipSync } from 'node:zlib';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { z } from 'zod';
import { packagePath } from '../../../platform/package.ts';
import type { ProcessState, Services } from '../../../platform/services.ts';
import type { Route } from '../../../platform/subgraph.ts';
import { siteOf } from '../help-centre/site.ts';
import { ARTICLE_BODY_STYLE } from '../help-centre/styles/article-body.ts';
import { paletteStyle } from '../help-centre/styles/palette.ts';
import { openRoute } from './open-route.ts';

const SCRIPT_PATH = packagePath('dist/widget/widget.js');

interface Asset {
  plain: Buffer;
  gzipped: Buffer;
  etag: string;
}

const assetOf = (plain: Buffer): Asset => ({
  plain,
  gzipped: gzipSync(plain, { level: 9 }),
  etag: `W/"${createHash('sha256').update(plain).digest('base64url')}"`,
});

const script: ProcessState<{ builtAt?: number; asset?: Asset }> = { open: () => ({}) };

/** It is read again after a rebuild. */
async function currentScript(services: Services): Promise<Asset> {
  const known = services.stateOf(script);
  const { mtimeMs } = await stat(SCRIPT_PATH);
  if (!known.asset || known.builtAt !== mtimeMs) {
    known.asset = assetOf(await readFile(SCRIPT_PATH));
    known.builtAt = mtimeMs;
  }
  return known.asset;
}

/** Hosts name these addresses for good, so an upgrade reaches them by a short lifetime. */
function send(
  request: FastifyRequest,
  reply: FastifyReply,
  type: string,
  asset: Asset,
): Buffer | FastifyReply {
  reply.headers({
    etag: asset.etag,
    vary: 'Accept-Encoding, X-Organization',
    'cache-control': 'public, max-age=600, stale-while-revalidate=86400',
    'cross-origin-resource-policy': 'cross-origin',
  });
  if (request.headers['if-none-match'] === asset.etag) return reply.code(304).send();
  reply.type(`${type}; charset=utf-8`);
  if (!/\bgzip\b(?!;\s*q=0(?![.\d]*[1-9]))/.test(request.headers['accept-encoding'] ?? ''))
    return asset.plain;
  reply.header('content-encoding', 'gzip');
  return asset.gzipped;
}

export const assetRoutes: Route[] = [
  openRoute('GET', 'widget.js', z.object({}), async ({ services }, _, reply, request) =>
    send(request, reply, 'text/javascript', await currentScript(services)),
  ),
  // The palette is for a page that shows article bodies itself. In the widget, `:root` matches nothing.
  openRoute('GET', 'widget.css', z.object({}), async (context, _, reply, request) => {
    const { color } = await siteOf(context);
    const style = `:host{--kb-site-color:${color}}${paletteStyle(color)}${ARTICLE_BODY_STYLE}`;
    return send(request, reply, 'text/css', assetOf(Buffer.from(style)));
  }),
];
