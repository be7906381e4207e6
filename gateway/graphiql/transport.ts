import { createTransport, type Transport } from '@graphiql/toolkit';
import { createClient } from 'graphql-ws';

/** Talks to the address that served the page, so `?org=<slug>` carries over to every operation. */
export function gatewayTransport({ origin, pathname, search }: Location): Transport {
  const url = origin + pathname + search;

  // A browser cannot put headers on a socket, so each operation passes the key from the Headers tab itself.
  function transportWith(headers?: Record<string, string>): Transport {
    const authorization = new Headers(headers).get('authorization') ?? undefined;
    return createTransport({
      url,
      supportedMethods: ['POST'],
      enableIncrementalDelivery: false,
      subscriptionClient: createClient({
        url: url.replace(/^http/, 'ws'),
        connectionParams: { authorization },
      }),
    });
  }

  return { ...transportWith(), send: (request) => transportWith(request.headers).send(request) };
}
