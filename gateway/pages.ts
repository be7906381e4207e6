import fastifyStatic from '@fastify/static';
import type { FastifyInstance, FastifyReply } from 'fastify';
import { packagePath } from '../platform/package.ts';

/** Pages load nothing from other hosts, so a picture in a customer's mail cannot report that it was read. */
const CONTENT_POLICY = [
  "default-src 'self'",
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data: blob:",
  "font-src 'self' data:",
  "worker-src 'self' blob:",
  "object-src 'none'",
  "base-uri 'none'",
  "frame-ancestors 'none'",
].join('; ');

/**
 * An empty frame, into which the back office puts a text whose remote pictures the reader has asked for.
 * It runs no script, and the browser fetches the pictures itself, naming no referrer.
 */
const PICTURE_FRAME = {
  html: '<!doctype html><html><head><meta charset="utf-8"><base target="_blank"></head><body></body></html>',
  policy: [
    "default-src 'none'",
    "img-src 'self' data: http: https:",
    "style-src 'unsafe-inline'",
    "font-src 'self' data:",
    "form-action 'none'",
    "frame-ancestors 'self'",
    'sandbox allow-same-origin allow-popups allow-popups-to-escape-sandbox',
  ].join('; '),
};

type Page = 'admin' | 'graphiql';

export function sendPage(reply: FastifyReply, page: Page): FastifyReply {
  return reply
    .headers({
      'content-security-policy': CONTENT_POLICY,
      'cache-control': 'no-cache',
      'referrer-policy': 'same-origin',
    })
    .sendFile('index.html', packagePath('dist', page), { cacheControl: false });
}

/** The back office, and the built files that it and GraphiQL load. Their names change with their content. */
export async function servePages(app: FastifyInstance): Promise<void> {
  for (const page of ['admin', 'graphiql'] satisfies Page[]) {
    await app.register(fastifyStatic, {
      root: packagePath('dist', page, 'assets'),
      prefix: `/${page}/assets/`,
      decorateReply: page === 'admin',
      immutable: true,
      maxAge: '1y',
    });
  }
  app.get('/', (_, reply) => reply.redirect('/admin/'));
  app.get('/admin', (_, reply) => reply.redirect('/admin/'));
  app.get('/admin/', (_, reply) => sendPage(reply, 'admin'));
  app.get('/admin/picture-frame', (_, reply) =>
    reply
      .type('text/html')
      .headers({ 'content-security-policy': PICTURE_FRAME.policy, 'referrer-policy': 'no-referrer' })
      .send(PICTURE_FRAME.html),
  );
}
