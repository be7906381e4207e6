import type { DocumentTypeDecoration } from '@graphql-typed-document-node/core';
import { execute, parse, type DocumentNode } from 'graphql';
import { continuing, type Context, type Transaction } from '../context.ts';
import { forbidden } from '../errors.ts';
import type { graphql as typedGraphql } from './generated/gql.ts';

/** Marks an operation for `callSubgraph`. The build derives its types from the supergraph. */
export const graphql = ((source: string) => source) as unknown as typeof typedGraphql;

const documents = new Map<string, DocumentNode>();

/**
 * Runs an operation on one other subgraph, `@inaccessible` fields included, with the context's caller.
 * Given a transaction, it runs inside it: both subgraphs' writes commit together or not at all.
 */
export async function callSubgraph<Result, Variables extends Record<string, unknown>>(
  context: Context,
  name: string,
  operation: DocumentTypeDecoration<Result, Variables> & { toString(): string },
  variableValues: NoInfer<Variables>,
): Promise<Result> {
  const schema = context.services.subgraphs.find((subgraph) => subgraph.name === name)?.schema;
  if (!schema) throw new Error(`There is no subgraph called ${name}.`);
  const source = operation.toString();
  const document = documents.get(source) ?? parse(source);
  documents.set(source, document);

  const { data, errors } = await execute({ schema, document, variableValues, contextValue: context });
  if (errors?.[0]) throw errors[0].originalError ?? errors[0];
  return data as Result;
}

/** The same transaction, continued with the rights that this user has now. */
export async function asUser(tx: Transaction, userId: string): Promise<Transaction> {
  const permissionsOf = tx.services.subgraphs.find((subgraph) => subgraph.permissionsOf)?.permissionsOf;
  const permissions = new Set(await permissionsOf?.(tx, userId));
  if (permissions.size === 0) throw forbidden('This user is deactivated.');

  const caller = { organizationId: tx.organizationId, userId, permissions, credential: null };
  return continuing(tx, { caller });
}
