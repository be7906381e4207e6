import type { DocumentTypeDecoration } from '@graphql-typed-document-node/core';

/** What `graphql()` returns: an operation's text, typed by its result and its variables. */
export type Document<Result, Variables> = DocumentTypeDecoration<Result, Variables> & { toString(): string };

interface Problem {
  message: string;
  extensions?: { code?: string; fields?: { path: string; message: string }[] };
}

/** A refusal by the server. `body.errors` is where react-admin looks for what to show on each field. */
export class ApiError extends Error {
  readonly code: string | undefined;
  readonly body: { errors?: Record<string, string> };

  constructor({ message, extensions: { code, fields = [] } = {} }: Problem) {
    super(fields.length > 0 ? [...new Set(fields.map((field) => field.message))].join(' ') : message);
    this.code = code;
    // A list of plain values is one input, so the error of an item goes on the list.
    const byField = fields.map((field) => [field.path.replace(/\.\d+$/, ''), field.message] as const);
    // The root error is shown as a notification, so nothing is missed when the form lacks the field.
    this.body =
      fields.length > 0
        ? { errors: { ...Object.fromEntries(byField), 'root.serverError': this.message } }
        : {};
  }
}

async function answerOf<Result>(response: Response | undefined): Promise<Result> {
  const answer = (await response?.json().catch(() => undefined)) as { errors?: Problem[] } | undefined;
  if (answer?.errors?.[0]) throw new ApiError(answer.errors[0]);
  if (!response?.ok || !answer) throw new ApiError({ message: 'shell.unreachable' });
  return answer as Result;
}

/** Calls one of the server's routes, and returns its JSON. */
export async function call<Result>(path: string, init?: RequestInit): Promise<Result> {
  return answerOf(await fetch(path, init).catch(() => undefined));
}

/** Saves the file that a route makes. Unlike a link, it throws a refusal for a form to show. */
export async function download(path: string): Promise<void> {
  const response = await fetch(path).catch(() => undefined);
  if (!response?.ok) return answerOf(response);
  const link = document.createElement('a');
  link.download = decodeURIComponent(response.headers.get('content-disposition')?.split("UTF-8''")[1] ?? '');
  link.href = URL.createObjectURL(await response.blob());
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

export function post<Result>(path: string, body: object = {}): Promise<Result> {
  return call(path, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(body),
  });
}

export async function request<Result, Variables>(
  document: Document<Result, Variables>,
  variables?: NoInfer<Variables>,
): Promise<Result> {
  return (await post<{ data: Result }>('/graphql', { query: document.toString(), variables })).data;
}
