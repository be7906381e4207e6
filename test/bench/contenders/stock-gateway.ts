// Apollo's gateway as it comes, with our sign-in, in front of our subgraphs over HTTP.
import { randomUUID } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { ApolloGateway, RemoteGraphQLDataSource } from '@apollo/gateway';
import { ApolloServer } from '@apollo/server';
import { startStandaloneServer } from '@apollo/server/standalone';
import { CALL_HEADER, signCall } from '../../../gateway/signed-call.ts';
import { subgraphPath } from '../../../gateway/subgraph-server.ts';
import { systemClock as clock } from '../../../platform/clock.ts';
import { openDatabase } from '../../../platform/database/client.ts';
import { packagePath } from '../../../platform/package.ts';
import { authenticator } from '../../../subgraphs/directory/sign-in/authenticator.ts';

const { DATABASE_URL, SECRET_KEY, SUBGRAPHS_AT } = process.env;
const services = { clock, database: openDatabase({ connectionString: DATABASE_URL }, clock, console) };

process.env.APOLLO_TELEMETRY_DISABLED = 'true';
const gateway = new ApolloGateway({
  supergraphSdl: readFileSync(packagePath('schema/supergraph.graphql'), 'utf8'),
  buildService: ({ name }) =>
    new RemoteGraphQLDataSource({
      url: SUBGRAPHS_AT + subgraphPath(name),
      willSendRequest: ({ request, context }) => request.http.headers.set(CALL_HEADER, context.signature),
    }),
});

const { url } = await startStandaloneServer(new ApolloServer({ gateway }), {
  listen: { host: '127.0.0.1', port: 0 },
  async context({ req }) {
    const caller = await authenticator.byApiKey(services, req.headers.authorization.slice('Bearer '.length));
    return { signature: signCall(SECRET_KEY, { caller, requestId: randomUUID() }, clock.now()) };
  },
});
console.log(url);
