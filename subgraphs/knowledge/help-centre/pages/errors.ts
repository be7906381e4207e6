import { HTTP_STATUS, type ApiError } from '../../../../platform/errors.ts';
import { markup, type Content, type Markup } from '../../../../platform/html.ts';
import type { Reader, Visit } from '../visit.ts';
import type { Words } from '../words/en.ts';
import { documentOf, type Document } from './document.ts';
import { editionsOf, type Page } from './page.ts';
import { searchForm } from './parts.ts';

const NEUTRAL_COLOR = '#505b69';

function explain({ extensions, message }: ApiError, words: Words): [title: string, advice: string] {
  const { code, fields, retryAfterSeconds = 1 } = extensions;
  if (fields?.[0]?.path === 'org')
    return code === 'NOT_FOUND' ? [words.unknown, words.unknownAdvice] : [words.unnamed, words.unnamedAdvice];
  if (code === 'NOT_FOUND') return [words.notFound, words.notFoundAdvice];
  if (code === 'TOO_MANY_REQUESTS') return [words.tooMany, words.wait(retryAfterSeconds)];
  return [words.failed, message];
}

function notice(error: ApiError, words: Words, ways?: Content): Markup {
  const [title, advice] = explain(error, words);
  return markup`<div class="narrow error"><h1>${title}</h1><p class="lead">${advice}</p>${ways}</div>`;
}

/** An error inside a help centre, with its search. */
export function errorPage(visit: Visit, error: ApiError): Page {
  const { words, links, locale, query } = visit;
  return {
    status: HTTP_STATUS[error.extensions.code],
    retryAfterSeconds: error.extensions.retryAfterSeconds,
    title: explain(error, words)[0],
    hasSearch: true,
    editions: editionsOf(visit, (addresses, each) => addresses.home(each)),
    main: notice(error, words, [
      searchForm(visit, query.q),
      markup`<a href="${links.home(locale)}">${words.backHome}</a>`,
    ]),
  };
}

/** An error that comes before the organisation is known, or when the database cannot be asked. */
export function plainErrorDocument({ words, locale }: Reader, error: ApiError): Document {
  return documentOf({
    locale,
    color: NEUTRAL_COLOR,
    title: explain(error, words)[0],
    isIndexable: false,
    body: markup`<body><main>${notice(error, words)}</main></body>`,
  });
}
