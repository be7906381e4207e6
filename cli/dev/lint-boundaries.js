import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { ROOT } from './steps.js';

/** What each part may import besides itself. `subgraphs` stands for any one subgraph's `index.ts`. */
const MAY_IMPORT = new Map([
  ['cli', ['gateway', 'subgraphs', 'platform']],
  ['gateway', ['platform']],
  ['subgraphs', ['platform']],
  ['platform', []],
  ['admin', []],
  ['widget', []],
]);

/** The places that have to find out which organisation is meant, or whether an address must name one. */
const MAY_SEE_ALL_ORGANIZATIONS = [
  /^(platform\/database|subgraphs\/directory\/(sign-in|invitations|organizations))\//,
  /^subgraphs\/knowledge\/(files\/find-file|help-centre\/addresses)\.ts$/,
];
const WRITES = /^(create|update|upsert|delete)/;

/** @param {string} file */
function locate(file) {
  const relative = path.relative(ROOT, file).replaceAll(path.sep, '/');
  const [layer = '', name = ''] = relative.split('/');
  return { relative, layer, name, part: layer === 'subgraphs' ? `${layer}/${name}` : layer };
}

/** The database schema of each model, by the name that the client gives the model. */
function readModelSchemas() {
  const directory = path.join(ROOT, 'prisma/schema');
  const files = readdirSync(directory, { recursive: true, encoding: 'utf8' }).filter((file) =>
    file.endsWith('.prisma'),
  );
  return new Map(
    files.flatMap((file) =>
      [...readFileSync(path.join(directory, file), 'utf8').matchAll(/^model (\w)(\w+)/gm)].map(
        ([, first = '', rest = '']) =>
          /** @type {const} */ ([first.toLowerCase() + rest, path.dirname(file)]),
      ),
    ),
  );
}

const MODEL_SCHEMAS = readModelSchemas();

/** @type {import('eslint').Rule.RuleModule} */
const imports = {
  create(context) {
    const from = locate(context.filename);

    /** @param {{ source?: import('estree').Expression | null }} node */
    function check({ source }) {
      if (source?.type !== 'Literal' || !String(source.value).startsWith('.')) return;
      const to = locate(path.resolve(path.dirname(context.filename), String(source.value)));
      const isDoor = to.layer === 'platform' || to.relative === `${to.part}/index.ts`;
      if (to.part === from.part || (isDoor && MAY_IMPORT.get(from.layer)?.includes(to.layer))) return;
      context.report({
        node: source,
        message: `${from.part} may not import ${to.relative}. See docs/architecture.md.`,
      });
    }

    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportNamedDeclaration: check,
      ExportAllDeclaration: check,
    };
  },
};

/** @type {import('eslint').Rule.RuleModule} */
const tables = {
  create(context) {
    const { relative, layer, name } = locate(context.filename);
    /** @param {import('estree').Node} node */
    const nameOf = (node) => {
      const last = node.type === 'MemberExpression' ? node.property : node;
      return last.type === 'Identifier' ? last.name : '';
    };

    return {
      Identifier(node) {
        const isUnscoped = node.name === 'unscoped' || (node.name === 'pool' && layer === 'subgraphs');
        if (isUnscoped && !MAY_SEE_ALL_ORGANIZATIONS.some((place) => place.test(relative))) {
          context.report({ node, message: "Use the context's db, which sees one organisation." });
        }
      },
      MemberExpression(node) {
        const owner = MODEL_SCHEMAS.get(nameOf(node));
        if (layer !== 'subgraphs' || nameOf(node.object) !== 'db' || !owner || owner === name) return;
        if (owner === 'platform' && name === 'directory') return;
        if (owner === 'directory' && !WRITES.test(nameOf(node.parent))) return;
        context.report({
          node,
          message: `This table is ${owner}'s. A subgraph uses its own, and reads the directory's.`,
        });
      },
    };
  },
};

/** The lint rules that keep the parts of the product apart. */
export const boundaries = { rules: { imports, tables } };
