import { once } from 'node:events';
import { createServer } from 'node:http';

/** Each rule would wreck a widget that it reached. */
const HOSTILE_STYLE = `
html { font-size: 40px }
body { transform: translateX(0); overflow: hidden; height: 100vh; margin: 0; direction: rtl }
* { box-sizing: content-box !important; color: #111 !important; font: italic 31px/3 cursive !important;
    letter-spacing: 4px !important; text-transform: uppercase !important; margin: 9px !important }
div, section, ul, svg, h2, p, textarea { display: none !important }
kb-widget { opacity: 0.3 !important; pointer-events: none !important; white-space: nowrap !important }
kb-widget::before { content: "broken" !important }
main { position: fixed; inset: 0; z-index: 2147483647; background: #eef1f4 }
.dark { --surface-card: #1b1d27; --text-color: #eceef6; --primary-color: #ffd60a }
`;

/**
 * Another site, on a loopback port of its own, that loads the widget from `ledgerdesk` under a strict content
 * policy. Every path is its one page; `?html=` is put in the body and `?script=` in the script tag.
 */
export async function startHostSite(ledgerdesk, ownPolicies = []) {
  const policy = [
    "default-src 'none'",
    ...['script', 'style', 'img', 'connect'].map((kind) => `${kind}-src 'self' ${ledgerdesk}`),
    "require-trusted-types-for 'script'",
    `trusted-types kb-widget ${ownPolicies.join(' ')}`,
  ].join('; ');

  const server = createServer((request, response) => {
    const { pathname, searchParams } = new URL(request.url, 'http://localhost');
    if (pathname === '/host.css') return response.setHeader('content-type', 'text/css').end(HOSTILE_STYLE);
    const { org, html = '', script = '' } = Object.fromEntries(searchParams);
    response.writeHead(200, {
      'content-type': 'text/html; charset=utf-8',
      'content-security-policy': policy,
    });
    response.end(`<!doctype html><html lang="en"><title>Host</title>
      <meta name="viewport" content="width=device-width"><link rel="stylesheet" href="/host.css">
      <main><input aria-label="Own field">${html}</main>
      ${org ? `<script src="${ledgerdesk}/api/kb/widget.js?org=${org}" ${script} async></script>` : ''}`);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  return {
    address: `http://127.0.0.1:${server.address().port}`,
    stop() {
      server.closeAllConnections();
      server.close();
    },
  };
}
