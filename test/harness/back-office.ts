import { readdirSync, readFileSync } from 'node:fs';
import { packagePath } from '../../platform/package.ts';

const root = packagePath('admin/resources');

/** The text of each source file of the back office's features, by its path under `admin/resources`. */
export const sources = Object.fromEntries(
  readdirSync(root, { recursive: true })
    .filter((path) => /\.tsx?$/.test(path))
    .map((path) => [path.replaceAll('\\', '/'), readFileSync(`${root}/${path}`, 'utf8')]),
);

/** What each `index.ts` declares. It is read as text, since only the bundler can load it. */
export const features = Object.entries(sources)
  .filter(([path]) => /^[^/]+\/index\.ts$/.test(path))
  .map(([index, text]) => {
    const folder = Object.keys(sources).filter((path) => path.startsWith(index.replace('index.ts', '')));
    const setting = (key) => new RegExp(`^  ${key}: '?([\\w-]+|\\{)`, 'm').exec(text)?.[1];
    const hasForm = (kind) => (setting(kind) ?? setting('inputs') ?? 'false') !== 'false';
    return {
      name: setting('name'),
      type: setting('type'),
      hasOwnPage: Boolean(setting('show')),
      isInMenu: Boolean(setting('menu')),
      code: folder.map((path) => sources[path]).join('\n'),
      create: hasForm('create'),
      update: hasForm('edit'),
      delete: hasForm('edit') && setting('isDeletable') !== 'false',
    };
  });

export const resources = features.filter(({ type }) => type);
