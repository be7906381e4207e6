-- AlterTable
ALTER TABLE "knowledge"."articles" ADD COLUMN     "outdated_notes" TEXT[] DEFAULT ARRAY[]::TEXT[];
