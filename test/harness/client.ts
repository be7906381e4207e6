import { createClient } from 'graphql-ws';
import { expect, onTestFinished } from 'vitest';
import { WebSocket } from 'ws';

/** A caller of the real gateway, over HTTP and over a socket. */
export class Client {
  constructor(address, { apiKey, headers = {}, ...identity } = {}) {
    this.address = address;
    this.authorization = apiKey && `Bearer ${apiKey}`;
    this.headers = headers;
    Object.assign(this, identity);
  }

  fetch(path, { headers, ...init } = {}) {
    const authorization = this.authorization ? { authorization: this.authorization } : {};
    return fetch(this.address() + path, {
      ...init,
      headers: { ...authorization, ...this.headers, ...headers },
    });
  }

  post(path, body = {}, headers = {}) {
    return this.fetch(path, {
      method: 'POST',
      headers: { 'content-type': 'application/json', ...headers },
      body: JSON.stringify(body),
    });
  }

  /** The whole answer: `{ data, errors }`. */
  async request(query, variables) {
    return (await this.post('/graphql', { query, variables })).json();
  }

  /** The data of an operation that must succeed. */
  async run(query, variables) {
    const { data, errors } = await this.request(query, variables);
    if (errors) throw new Error(`The operation failed: ${JSON.stringify(errors, null, 2)}`);
    return data;
  }

  /** The first error of an operation that must fail, as `{ message, code, paths, …extensions }`. */
  async fail(query, variables) {
    const { data, errors } = await this.request(query, variables);
    if (!errors) throw new Error(`The operation succeeded: ${JSON.stringify(data)}`);
    return describeError(errors[0]);
  }

  /** `create('Customer', { name }, 'id name')` runs `createCustomer` and returns its result. */
  async create(type, input, selection = 'id') {
    const query = `mutation ($input: Create${type}Input!) { result: create${type}(input: $input) { ${selection} } }`;
    return (await this.run(query, { input })).result;
  }

  async update(type, id, input, selection = 'id') {
    const query = `mutation ($id: ID!, $input: Update${type}Input!) { result: update${type}(id: $id, input: $input) { ${selection} } }`;
    return (await this.run(query, { id, input })).result;
  }

  /** The error of a `create…` that must fail. */
  failToCreate(type, input) {
    return this.fail(
      `mutation ($input: Create${type}Input!) { create${type}(input: $input) { __typename } }`,
      { input },
    );
  }

  failToUpdate(type, id, input) {
    return this.fail(
      `mutation ($id: ID!, $input: Update${type}Input!) { update${type}(id: $id, input: $input) { __typename } }`,
      { id, input },
    );
  }

  /** A stock graphql-ws client that does not reconnect, and is closed when the test ends. */
  connect() {
    const { headers } = this;
    const closed = resolvers();
    const socket = createClient({
      url: `${this.address().replace('http', 'ws')}/graphql`,
      webSocketImpl: class extends WebSocket {
        constructor(url, protocols) {
          super(url, protocols, { headers });
        }
      },
      connectionParams: { authorization: this.authorization },
      retryAttempts: 0,
      lazyCloseTimeout: 60_000,
      on: { closed: ({ code, reason }) => closed.resolve({ code, reason }) },
    });
    onTestFinished(() => socket.dispose().catch(() => undefined));

    /** One answer, as `{ data, errors }`. A closed socket gives `{ closed }`. */
    const request = (query, variables) =>
      new Promise((resolve) => {
        const error = (cause) => resolve(Array.isArray(cause) ? { errors: cause } : { closed: cause.code });
        socket.subscribe({ query, variables }, { next: resolve, error, complete: () => undefined });
      });
    return { socket, request, closed: closed.promise };
  }

  /** Resolves once the subscription is listening. `next()` gives each result's data in turn. */
  async subscribe(query, variables) {
    const { socket, request, closed } = this.connect();
    const results = [];
    let read = 0;
    const error = (cause) => Array.isArray(cause) && results.push({ errors: cause });
    socket.subscribe(
      { query, variables },
      { next: (result) => results.push(result), error, complete: () => undefined },
    );
    await request('{ __typename }');

    async function next() {
      await expect
        .poll(() => results.length, { interval: 10, message: 'No event arrived.' })
        .toBeGreaterThan(read);
      const { data, errors } = results[read++];
      if (errors) throw new Error(`The subscription failed: ${JSON.stringify(errors, null, 2)}`);
      return data;
    }
    return { next, results, closed };
  }
}

function resolvers() {
  let resolve;
  const promise = new Promise((settle) => (resolve = settle));
  return { promise, resolve };
}

export function describeError({ message, extensions }) {
  return { message, ...extensions, paths: extensions?.fields?.map(({ path }) => path) };
}

/** The error in a route's answer, with the answer's status. */
export async function errorOf(response) {
  return { status: response.status, ...describeError((await response.json()).errors[0]) };
}
