import 'graphiql/setup-workers/vite';
import 'graphiql/style.css';
import { GraphiQL } from 'graphiql';
import { createRoot } from 'react-dom/client';
import examples from './examples.graphql?raw';

createRoot(document.body).render(<GraphiQL fetcher={fetcher} defaultQuery={examples} />);
