-- AlterTable
ALTER TABLE "billing"."invoices" ADD COLUMN     "prepaid" DECIMAL(19,4) NOT NULL DEFAULT 0;
