import 'graphiql/setup-workers/vite';
import 'graphiql/style.css';
import { GraphiQL } from 'graphiql';
import { createRoot } from 'react-dom/client';
import examples from './examples.graphql?raw';
import { gatewayTransport } from './transport.ts';

const root = document.getElementById('root');
if (!root) throw new Error('The page has no #root.');

createRoot(root).render(
  <GraphiQL
    transport={gatewayTransport(window.location)}
    defaultQuery={examples}
    defaultEditorToolsVisibility="headers"
    shouldPersistHeaders={false}
  />,
);
