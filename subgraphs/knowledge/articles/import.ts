import path from 'node:path/posix';
import querystring from 'node:querystring';
import { validate as isUuid } from 'uuid';
import { z } from 'zod';
import type { Transaction } from '../../../platform/context.ts';
import { changedColumns } from '../../../platform/entities/audit.ts';
import { invalidField } from '../../../platform/errors.ts';
import {
  column,
  defineImporter,
  needed,
  savedAs,
  type Archive,
  type RowValues,
} from '../../../platform/imports/importer.ts';
import { Lookup } from '../../../platform/imports/lookup.ts';
import { textOf } from '../../../platform/imports/read-cells.ts';
import { parseInput } from '../../../platform/input/define.ts';
import { language, line, text } from '../../../platform/input/fields.ts';
import { articleRichText } from '../../../platform/input/rich-text.ts';
import { storedRichText, toHtml } from '../../../platform/rich-text/render.ts';
import { sha256 } from '../../../platform/secrets.ts';
import { createCollection } from '../collections/save-collection.ts';
import { blobPath } from '../files/addresses.ts';
import { uploadFile } from '../files/upload.ts';
import { defaultLocale } from '../locales.ts';
import { articleStatus, articleVisibility, articles } from './article.ts';
import { readArticleArchive } from './read-archive.ts';
import { createArticle, updateArticle, type ArticleValues } from './save-article.ts';
import { slug } from './slug.ts';

const source = z.string();

const columns = {
  id: column(line(100)),
  title: column(line(500), 'text', 'name, subject, question, titre, titel'),
  slug: column(slug),
  content: column(source, 'text', 'body, text, answer, contenu'),
  'content.html': column(source, 'text', 'html'),
  'content.markdown': column(source, 'text', 'markdown'),
  'content.text': column(source),
  excerpt: column(text(1000), 'text', 'summary, description, résumé'),
  locale: column(language, 'text', 'language, lang, langue'),
  status: column(articleStatus, 'enum', 'state'),
  visibility: column(articleVisibility, 'enum'),
  keywords: column(
    z
      .array(line(100))
      .max(30)
      .transform((words) => [...new Set(words)]),
    'list',
    'tags, labels',
  ),
  isFeatured: column(z.boolean(), 'boolean', 'featured'),
  collection: column(line(200), 'text', 'collection.name, collectionId, category, section, folder'),
};

/** A plain `content` column is HTML if it starts with a tag, and otherwise Markdown. */
function formOf(
  row: RowValues<typeof columns>,
): { html?: string; markdown?: string; text?: string } | undefined {
  const isHtml = /^<[a-z!]/i.test(row.content ?? '');
  const html = row['content.html'] ?? (isHtml ? row.content : undefined);
  const markdown = row['content.markdown'] ?? row.content;
  return html
    ? { html }
    : markdown
      ? { markdown }
      : row['content.text']
        ? { text: row['content.text'] }
        : undefined;
}

/** The sanitiser drops a relative address, so the zip's pictures are stored, and their addresses replaced, before it runs. */
async function withPictures(
  tx: Transaction,
  written: string,
  archive: Archive,
  file: string,
): Promise<string> {
  const reference = /(?<=!\[[^\]\n]{0,500}\]\(<?|<img\s[^>]{0,500}?src=["'])(?![a-z]+:|\/)[^\s"')>]+/gi;
  const addresses = new Map<string, string>();

  for (const [relative] of written.matchAll(reference)) {
    const name = path.join(path.dirname(file), querystring.unescape(relative)).normalize();
    const bytes = archive.get(name);
    if (!bytes) throw invalidField('content', `Its picture ${name} is not in the zip.`);
    const stored = await tx.db.articleFile.findFirst({
      where: { file: { sha256: sha256(bytes) } },
      orderBy: { id: 'asc' },
    });
    addresses.set(
      relative,
      blobPath((stored ?? (await uploadFile(tx, path.basename(name), Buffer.from(bytes)))).id),
    );
  }
  return written.replace(reference, (relative) => addresses.get(relative) ?? relative);
}

async function collectionNamed(tx: Transaction, name: string, currentId?: string | null): Promise<string> {
  const known = new Lookup('collection', await tx.db.articleCollection.findMany(), (each) => [
    each.name,
    each.slug,
  ]);
  const current = known.all(name).find(({ id }) => id === currentId);
  return (current ?? known.find(name, 'collection') ?? (await createCollection(tx, { name }))).id;
}

/** An article is known by its id, or by its slug or title in its language. A new one is a draft unless it says otherwise. */
export const articleImport = defineImporter({
  resource: 'articles',
  permission: 'knowledge:write',
  columns,
  readArchive: readArticleArchive,
  async begin(tx, archive) {
    const usualLocale = await defaultLocale(tx);

    return async (row, file) => {
      const { id, title, slug, excerpt, status, visibility, keywords, isFeatured } = row;
      const where = { locale: row.locale ?? usualLocale, deletedAt: null };
      const before =
        (id && isUuid(id) ? await articles.load(tx, id) : null) ??
        (await tx.db.article.findFirst({
          where: { ...where, ...(slug ? { slug } : { title: needed(title, 'title') }) },
          orderBy: { id: 'asc' },
        }));

      const [kind, written] = Object.entries(formOf(row) ?? {})[0] ?? [];
      const isAsExported = before && written === textOf(toHtml(storedRichText(before.content)));
      const pictured = written && archive && file ? await withPictures(tx, written, archive, file) : written;
      const content =
        kind && !isAsExported
          ? parseInput(z.object({ content: articleRichText }), { content: { [kind]: pictured } }).content
          : undefined;
      const collectionId =
        row.collection && (await collectionNamed(tx, row.collection, before?.collectionId));
      const given = {
        title,
        slug,
        excerpt,
        status,
        visibility,
        keywords,
        isFeatured,
        content,
        collectionId,
        locale: row.locale,
      };
      const values: Partial<ArticleValues> = Object.fromEntries(
        Object.entries(given).filter(([, value]) => value !== undefined),
      );

      if (!before)
        return savedAs(
          null,
          await createArticle(tx, {
            ...values,
            title: needed(title, 'title'),
            content: needed(content, 'content'),
          }),
        );
      const after = await updateArticle(tx, before.id, { ...values, changeSummary: 'Imported' });
      return { id: after.id, outcome: changedColumns(before, after).length > 0 ? 'updated' : 'skipped' };
    };
  },
});
