-- AlterTable
ALTER TABLE "knowledge"."article_versions" ADD COLUMN     "was_public" BOOLEAN NOT NULL DEFAULT false;
