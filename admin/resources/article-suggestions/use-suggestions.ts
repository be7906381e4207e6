import { graphql } from '../../api/generated/gql.ts';
import type { SuggestedArticleFragment } from '../../api/generated/graphql.ts';
import { useLiveQuery } from '../../api/live.ts';
import { useTicket } from '../tickets/use-ticket.ts';

const MAX_QUERY_LENGTH = 2000;

graphql(`
  fragment SuggestedArticle on Article {
    id
    title
    url
    visibility
  }
`);
const REQUEST = graphql(`
  query TicketRequestText($id: ID!) {
    ticket(id: $id) {
      body {
        text
      }
    }
  }
`);
const SEARCH = graphql(`
  query SuggestArticles($query: String!, $limit: Int, $isPublic: Boolean) {
    searchArticles(query: $query, limit: $limit, isPublic: $isPublic) {
      article {
        ...SuggestedArticle
      }
    }
  }
`);

/** The cut must not leave half of a surrogate pair. */
const shortened = (text: string) => text.slice(0, MAX_QUERY_LENGTH).replace(/\p{Surrogate}$/u, '');

/** Published articles for what was typed, or else for the open ticket's subject and request. */
export function useSuggestions({
  limit,
  typed = '',
  isPublic,
}: {
  limit: number;
  typed?: string;
  isPublic?: boolean;
}): {
  articles: SuggestedArticleFragment[] | undefined;
  error: Error | null;
} {
  const { id, subject } = useTicket();
  const request = useLiveQuery(REQUEST, { id }, { refreshOn: [] });
  const query = shortened(typed.trim() || `${subject}\n${request.data?.ticket?.body.text ?? ''}`);
  const { data, error } = useLiveQuery(
    SEARCH,
    { query, limit, isPublic },
    { refreshOn: ['Article'], enabled: !request.isPending },
  );
  return { articles: data?.searchArticles?.map(({ article }) => article), error };
}
