-- CreateEnum
CREATE TYPE "knowledge"."article_visibility" AS ENUM ('PUBLIC', 'STAFF');

-- DropForeignKey
ALTER TABLE "knowledge"."article_words" DROP CONSTRAINT "article_words_organization_id_article_id_fkey";

-- DropIndex
DROP INDEX "knowledge"."articles_organization_id_slug_locale_key";

-- DropIndex
DROP INDEX "knowledge"."articles_organization_id_status_locale_id_word_count_idx";

-- AlterTable
ALTER TABLE "knowledge"."articles" ADD COLUMN     "collection_id" UUID,
ADD COLUMN     "current_version" INTEGER NOT NULL DEFAULT 1,
ADD COLUMN     "deleted_at" TIMESTAMPTZ(3),
ADD COLUMN     "file_ids" UUID[] DEFAULT ARRAY[]::UUID[],
ADD COLUMN     "helpful_count" INTEGER NOT NULL DEFAULT 0,
ADD COLUMN     "is_featured" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "keywords" TEXT[] DEFAULT ARRAY[]::TEXT[],
ADD COLUMN     "owner_id" UUID,
ADD COLUMN     "position" INTEGER NOT NULL DEFAULT 0,
ADD COLUMN     "reviewed_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
ADD COLUMN     "translation_group_id" UUID,
ADD COLUMN     "unhelpful_count" INTEGER NOT NULL DEFAULT 0,
ADD COLUMN     "view_count" INTEGER NOT NULL DEFAULT 0,
ADD COLUMN     "visibility" "knowledge"."article_visibility" NOT NULL DEFAULT 'PUBLIC';

-- Articles that shared a slug were translations of each other in all but name.
UPDATE "knowledge"."articles" article SET
  "translation_group_id" = (
    SELECT "id" FROM "knowledge"."articles" sibling
    WHERE sibling."organization_id" = article."organization_id" AND sibling."slug" = article."slug"
    ORDER BY "id" LIMIT 1),
  "owner_id" = "author_id",
  "reviewed_at" = "updated_at";
ALTER TABLE "knowledge"."articles" ALTER COLUMN "translation_group_id" SET NOT NULL;

-- It held nothing but the words of the articles, which each process now reads from the articles themselves.
DROP TABLE "knowledge"."article_words";

-- CreateTable
CREATE TABLE "knowledge"."article_versions" (
    "id" UUID NOT NULL,
    "organization_id" UUID NOT NULL,
    "number" INTEGER NOT NULL,
    "title" TEXT NOT NULL,
    "excerpt" TEXT,
    "content" JSONB NOT NULL,
    "change_summary" TEXT,
    "article_id" UUID NOT NULL,
    "author_id" UUID,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "article_versions_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "knowledge"."article_redirects" (
    "id" UUID NOT NULL,
    "organization_id" UUID NOT NULL,
    "slug" TEXT NOT NULL,
    "locale" TEXT NOT NULL,
    "article_id" UUID NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "article_redirects_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "knowledge"."article_relations" (
    "id" UUID NOT NULL,
    "organization_id" UUID NOT NULL,
    "position" INTEGER NOT NULL,
    "article_id" UUID NOT NULL,
    "related_article_id" UUID NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "article_relations_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "knowledge"."article_files" (
    "id" UUID NOT NULL,
    "organization_id" UUID NOT NULL,
    "file_id" UUID NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "article_files_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "knowledge"."collections" (
    "id" UUID NOT NULL,
    "organization_id" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "slug" TEXT NOT NULL,
    "description" TEXT,
    "translations" JSONB NOT NULL DEFAULT '[]',
    "position" INTEGER NOT NULL DEFAULT 0,
    "parent_id" UUID,
    "search_text" TEXT NOT NULL DEFAULT '',
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updated_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "collections_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "knowledge"."article_feedback" (
    "id" UUID NOT NULL,
    "organization_id" UUID NOT NULL,
    "is_helpful" BOOLEAN NOT NULL,
    "comment" TEXT,
    "version" INTEGER NOT NULL,
    "article_id" UUID NOT NULL,
    "user_id" UUID,
    "search_text" TEXT NOT NULL DEFAULT '',
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "article_feedback_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "knowledge"."synonyms" (
    "id" UUID NOT NULL,
    "organization_id" UUID NOT NULL,
    "terms" TEXT[],
    "search_text" TEXT NOT NULL DEFAULT '',
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updated_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "synonyms_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "knowledge"."article_embeddings" (
    "id" UUID NOT NULL,
    "organization_id" UUID NOT NULL,
    "model" TEXT NOT NULL,
    "version" INTEGER NOT NULL,
    "dimensions" INTEGER NOT NULL,
    "vectors" BYTEA NOT NULL,
    "article_id" UUID NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updated_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "article_embeddings_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "knowledge"."settings" (
    "id" UUID NOT NULL,
    "organization_id" UUID NOT NULL,
    "help_centre_title" TEXT,
    "color" TEXT NOT NULL DEFAULT '#1a7f64',
    "is_indexable" BOOLEAN NOT NULL DEFAULT true,
    "review_after_days" INTEGER NOT NULL DEFAULT 90,
    "semantic_weight" DOUBLE PRECISION NOT NULL DEFAULT 0.3,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updated_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "settings_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "knowledge"."revisions" (
    "organization_id" UUID NOT NULL,
    "number" INTEGER NOT NULL,
    "transaction_id" BIGINT NOT NULL,

    CONSTRAINT "revisions_pkey" PRIMARY KEY ("organization_id")
);

-- CreateIndex
CREATE INDEX "article_versions_organization_id_author_id_idx" ON "knowledge"."article_versions"("organization_id", "author_id");

-- CreateIndex
CREATE UNIQUE INDEX "article_versions_organization_id_id_key" ON "knowledge"."article_versions"("organization_id", "id");

-- CreateIndex
CREATE UNIQUE INDEX "article_versions_organization_id_article_id_number_key" ON "knowledge"."article_versions"("organization_id", "article_id", "number");

-- CreateIndex
CREATE INDEX "article_redirects_organization_id_article_id_idx" ON "knowledge"."article_redirects"("organization_id", "article_id");

-- CreateIndex
CREATE UNIQUE INDEX "article_redirects_organization_id_id_key" ON "knowledge"."article_redirects"("organization_id", "id");

-- CreateIndex
CREATE UNIQUE INDEX "article_redirects_organization_id_slug_locale_key" ON "knowledge"."article_redirects"("organization_id", "slug", "locale");

-- CreateIndex
CREATE INDEX "article_relations_organization_id_related_article_id_idx" ON "knowledge"."article_relations"("organization_id", "related_article_id");

-- CreateIndex
CREATE UNIQUE INDEX "article_relations_organization_id_id_key" ON "knowledge"."article_relations"("organization_id", "id");

-- CreateIndex
CREATE UNIQUE INDEX "article_relations_organization_id_article_id_related_articl_key" ON "knowledge"."article_relations"("organization_id", "article_id", "related_article_id");

-- CreateIndex
CREATE INDEX "article_files_organization_id_file_id_idx" ON "knowledge"."article_files"("organization_id", "file_id");

-- CreateIndex
CREATE UNIQUE INDEX "article_files_organization_id_id_key" ON "knowledge"."article_files"("organization_id", "id");

-- CreateIndex
CREATE INDEX "collections_organization_id_parent_id_idx" ON "knowledge"."collections"("organization_id", "parent_id");

-- CreateIndex
CREATE UNIQUE INDEX "collections_organization_id_id_key" ON "knowledge"."collections"("organization_id", "id");

-- CreateIndex
CREATE UNIQUE INDEX "collections_organization_id_slug_key" ON "knowledge"."collections"("organization_id", "slug");

-- CreateIndex
CREATE INDEX "article_feedback_organization_id_created_at_id_idx" ON "knowledge"."article_feedback"("organization_id", "created_at", "id");

-- CreateIndex
CREATE INDEX "article_feedback_organization_id_article_id_idx" ON "knowledge"."article_feedback"("organization_id", "article_id");

-- CreateIndex
CREATE INDEX "article_feedback_organization_id_user_id_idx" ON "knowledge"."article_feedback"("organization_id", "user_id");

-- CreateIndex
CREATE UNIQUE INDEX "article_feedback_organization_id_id_key" ON "knowledge"."article_feedback"("organization_id", "id");

-- CreateIndex
CREATE UNIQUE INDEX "synonyms_organization_id_id_key" ON "knowledge"."synonyms"("organization_id", "id");

-- CreateIndex
CREATE UNIQUE INDEX "article_embeddings_organization_id_id_key" ON "knowledge"."article_embeddings"("organization_id", "id");

-- CreateIndex
CREATE UNIQUE INDEX "article_embeddings_organization_id_article_id_key" ON "knowledge"."article_embeddings"("organization_id", "article_id");

-- CreateIndex
CREATE UNIQUE INDEX "settings_organization_id_id_key" ON "knowledge"."settings"("organization_id", "id");

-- CreateIndex
CREATE UNIQUE INDEX "settings_organization_id_key" ON "knowledge"."settings"("organization_id");

-- CreateIndex
CREATE INDEX "articles_organization_id_reviewed_at_id_idx" ON "knowledge"."articles"("organization_id", "reviewed_at", "id");

-- CreateIndex
CREATE INDEX "articles_organization_id_collection_id_position_idx" ON "knowledge"."articles"("organization_id", "collection_id", "position");

-- CreateIndex
CREATE INDEX "articles_file_ids_idx" ON "knowledge"."articles" USING GIN ("file_ids");

-- CreateIndex
CREATE INDEX "articles_organization_id_owner_id_idx" ON "knowledge"."articles"("organization_id", "owner_id");

-- CreateIndex
CREATE UNIQUE INDEX "articles_organization_id_slug_locale_key" ON "knowledge"."articles"("organization_id", "slug", "locale") WHERE ("deleted_at" IS NULL);

-- CreateIndex
CREATE UNIQUE INDEX "articles_organization_id_translation_group_id_locale_key" ON "knowledge"."articles"("organization_id", "translation_group_id", "locale") WHERE ("deleted_at" IS NULL);

-- AddForeignKey
ALTER TABLE "knowledge"."articles" ADD CONSTRAINT "articles_organization_id_owner_id_fkey" FOREIGN KEY ("organization_id", "owner_id") REFERENCES "directory"."users"("organization_id", "id") ON DELETE RESTRICT ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "knowledge"."articles" ADD CONSTRAINT "articles_organization_id_collection_id_fkey" FOREIGN KEY ("organization_id", "collection_id") REFERENCES "knowledge"."collections"("organization_id", "id") ON DELETE RESTRICT ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "knowledge"."article_versions" ADD CONSTRAINT "article_versions_organization_id_fkey" FOREIGN KEY ("organization_id") REFERENCES "directory"."organizations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "knowledge"."article_versions" ADD CONSTRAINT "article_versions_organization_id_article_id_fkey" FOREIGN KEY ("organization_id", "article_id") REFERENCES "knowledge"."articles"("organization_id", "id") ON DELETE CASCADE ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "knowledge"."article_versions" ADD CONSTRAINT "article_versions_organization_id_author_id_fkey" FOREIGN KEY ("organization_id", "author_id") REFERENCES "directory"."users"("organization_id", "id") ON DELETE RESTRICT ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "knowledge"."article_redirects" ADD CONSTRAINT "article_redirects_organization_id_fkey" FOREIGN KEY ("organization_id") REFERENCES "directory"."organizations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "knowledge"."article_redirects" ADD CONSTRAINT "article_redirects_organization_id_article_id_fkey" FOREIGN KEY ("organization_id", "article_id") REFERENCES "knowledge"."articles"("organization_id", "id") ON DELETE CASCADE ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "knowledge"."article_relations" ADD CONSTRAINT "article_relations_organization_id_fkey" FOREIGN KEY ("organization_id") REFERENCES "directory"."organizations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "knowledge"."article_relations" ADD CONSTRAINT "article_relations_organization_id_article_id_fkey" FOREIGN KEY ("organization_id", "article_id") REFERENCES "knowledge"."articles"("organization_id", "id") ON DELETE CASCADE ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "knowledge"."article_relations" ADD CONSTRAINT "article_relations_organization_id_related_article_id_fkey" FOREIGN KEY ("organization_id", "related_article_id") REFERENCES "knowledge"."articles"("organization_id", "id") ON DELETE CASCADE ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "knowledge"."article_files" ADD CONSTRAINT "article_files_organization_id_fkey" FOREIGN KEY ("organization_id") REFERENCES "directory"."organizations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "knowledge"."article_files" ADD CONSTRAINT "article_files_organization_id_file_id_fkey" FOREIGN KEY ("organization_id", "file_id") REFERENCES "platform"."files"("organization_id", "id") ON DELETE RESTRICT ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "knowledge"."collections" ADD CONSTRAINT "collections_organization_id_fkey" FOREIGN KEY ("organization_id") REFERENCES "directory"."organizations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "knowledge"."collections" ADD CONSTRAINT "collections_organization_id_parent_id_fkey" FOREIGN KEY ("organization_id", "parent_id") REFERENCES "knowledge"."collections"("organization_id", "id") ON DELETE RESTRICT ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "knowledge"."article_feedback" ADD CONSTRAINT "article_feedback_organization_id_fkey" FOREIGN KEY ("organization_id") REFERENCES "directory"."organizations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "knowledge"."article_feedback" ADD CONSTRAINT "article_feedback_organization_id_article_id_fkey" FOREIGN KEY ("organization_id", "article_id") REFERENCES "knowledge"."articles"("organization_id", "id") ON DELETE CASCADE ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "knowledge"."article_feedback" ADD CONSTRAINT "article_feedback_organization_id_user_id_fkey" FOREIGN KEY ("organization_id", "user_id") REFERENCES "directory"."users"("organization_id", "id") ON DELETE RESTRICT ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "knowledge"."synonyms" ADD CONSTRAINT "synonyms_organization_id_fkey" FOREIGN KEY ("organization_id") REFERENCES "directory"."organizations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "knowledge"."article_embeddings" ADD CONSTRAINT "article_embeddings_organization_id_fkey" FOREIGN KEY ("organization_id") REFERENCES "directory"."organizations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "knowledge"."article_embeddings" ADD CONSTRAINT "article_embeddings_organization_id_article_id_fkey" FOREIGN KEY ("organization_id", "article_id") REFERENCES "knowledge"."articles"("organization_id", "id") ON DELETE CASCADE ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "knowledge"."settings" ADD CONSTRAINT "settings_organization_id_fkey" FOREIGN KEY ("organization_id") REFERENCES "directory"."organizations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "knowledge"."revisions" ADD CONSTRAINT "revisions_organization_id_fkey" FOREIGN KEY ("organization_id") REFERENCES "directory"."organizations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

INSERT INTO "knowledge"."article_versions"
  ("id", "organization_id", "article_id", "number", "title", "excerpt", "content", "author_id", "created_at")
SELECT "id", "organization_id", "id", 1, "title", "excerpt", "content", "author_id", "updated_at"
FROM "knowledge"."articles";

INSERT INTO "knowledge"."settings" ("id", "organization_id") SELECT "id", "id" FROM "directory"."organizations";

-- The triggers wait for the commit, so the counter is the last row that a writer locks, and it cannot deadlock.
CREATE FUNCTION "knowledge"."count_revision"() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  INSERT INTO "knowledge"."revisions" AS revision ("organization_id", "number", "transaction_id")
  VALUES (coalesce(NEW."organization_id", OLD."organization_id"), 1, txid_current())
  ON CONFLICT ("organization_id") DO UPDATE
    SET "number" = revision."number" + 1, "transaction_id" = excluded."transaction_id"
    WHERE revision."transaction_id" <> excluded."transaction_id";
  RETURN NULL;
END
$$;

CREATE CONSTRAINT TRIGGER "revised" AFTER INSERT OR DELETE OR UPDATE OF "updated_at" ON "knowledge"."articles"
  DEFERRABLE INITIALLY DEFERRED FOR EACH ROW EXECUTE FUNCTION "knowledge"."count_revision"();

CREATE CONSTRAINT TRIGGER "revised" AFTER INSERT OR DELETE OR UPDATE ON "knowledge"."article_redirects"
  DEFERRABLE INITIALLY DEFERRED FOR EACH ROW EXECUTE FUNCTION "knowledge"."count_revision"();

CREATE CONSTRAINT TRIGGER "revised" AFTER INSERT OR DELETE OR UPDATE ON "knowledge"."article_relations"
  DEFERRABLE INITIALLY DEFERRED FOR EACH ROW EXECUTE FUNCTION "knowledge"."count_revision"();

CREATE CONSTRAINT TRIGGER "revised" AFTER INSERT OR DELETE OR UPDATE ON "knowledge"."article_embeddings"
  DEFERRABLE INITIALLY DEFERRED FOR EACH ROW EXECUTE FUNCTION "knowledge"."count_revision"();

CREATE CONSTRAINT TRIGGER "revised" AFTER INSERT OR DELETE OR UPDATE ON "knowledge"."collections"
  DEFERRABLE INITIALLY DEFERRED FOR EACH ROW EXECUTE FUNCTION "knowledge"."count_revision"();

CREATE CONSTRAINT TRIGGER "revised" AFTER INSERT OR DELETE OR UPDATE ON "knowledge"."synonyms"
  DEFERRABLE INITIALLY DEFERRED FOR EACH ROW EXECUTE FUNCTION "knowledge"."count_revision"();

CREATE CONSTRAINT TRIGGER "revised" AFTER INSERT OR DELETE OR UPDATE ON "knowledge"."settings"
  DEFERRABLE INITIALLY DEFERRED FOR EACH ROW EXECUTE FUNCTION "knowledge"."count_revision"();
