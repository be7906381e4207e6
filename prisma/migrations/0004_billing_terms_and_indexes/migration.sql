-- AlterTable
ALTER TABLE "billing"."settings" ADD COLUMN     "default_delay_in_days" INTEGER NOT NULL DEFAULT 30;

-- CreateIndex
CREATE INDEX "invoices_organization_id_issued_on_id_idx" ON "billing"."invoices"("organization_id", "issued_on", "id");

-- CreateIndex
CREATE INDEX "ledger_entries_organization_id_created_at_id_idx" ON "billing"."ledger_entries"("organization_id", "created_at", "id");

-- CreateIndex
CREATE INDEX "sales_organization_id_created_at_id_idx" ON "billing"."sales"("organization_id", "created_at", "id");
