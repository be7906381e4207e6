-- DropIndex
DROP INDEX "knowledge"."articles_search_vector_idx";

-- AlterTable
ALTER TABLE "knowledge"."articles" DROP COLUMN "deleted_at",
DROP COLUMN "search_vector",
ADD COLUMN     "word_count" INTEGER NOT NULL;

-- CreateTable
CREATE TABLE "knowledge"."article_words" (
    "organization_id" UUID NOT NULL,
    "article_id" UUID NOT NULL,
    "word" TEXT COLLATE "C" NOT NULL,
    "stem" TEXT,
    "title_count" INTEGER NOT NULL,
    "body_count" INTEGER NOT NULL,

    CONSTRAINT "article_words_pkey" PRIMARY KEY ("article_id","word")
);

-- CreateIndex
CREATE INDEX "article_words_by_stem" ON "knowledge"."article_words"("organization_id", "stem", "article_id", "title_count", "body_count");

-- CreateIndex
CREATE INDEX "article_words_by_word" ON "knowledge"."article_words"("organization_id", "word", "article_id", "title_count", "body_count");

-- CreateIndex
CREATE INDEX "articles_organization_id_status_locale_id_word_count_idx" ON "knowledge"."articles"("organization_id", "status", "locale", "id", "word_count");

-- CreateIndex
CREATE UNIQUE INDEX "articles_organization_id_id_key" ON "knowledge"."articles"("organization_id", "id");

-- AddForeignKey
ALTER TABLE "knowledge"."article_words" ADD CONSTRAINT "article_words_organization_id_article_id_fkey" FOREIGN KEY ("organization_id", "article_id") REFERENCES "knowledge"."articles"("organization_id", "id") ON DELETE CASCADE ON UPDATE NO ACTION;
