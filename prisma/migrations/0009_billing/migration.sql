-- CreateEnum
CREATE TYPE "billing"."vat_position" AS ENUM ('DOMESTIC', 'REVERSE_CHARGE', 'INTRA_COMMUNITY', 'EXPORT', 'EXEMPT', 'OUT_OF_SCOPE');

-- CreateEnum
CREATE TYPE "billing"."sale_type" AS ENUM ('INITIAL', 'RECURRING', 'CONSUMPTION');

-- CreateEnum
CREATE TYPE "billing"."invoice_kind" AS ENUM ('INVOICE', 'CREDIT_NOTE');

-- CreateEnum
CREATE TYPE "billing"."end_of_month" AS ENUM ('NEVER', 'AFTER_DELAY', 'BEFORE_DELAY');

-- CreateEnum
CREATE TYPE "billing"."deposit_method" AS ENUM ('BANK_TRANSFER', 'SEPA_DIRECT_DEBIT', 'CARD', 'CHEQUE', 'CASH');

-- AlterEnum
-- This migration adds more than one value to an enum.
-- With PostgreSQL versions 11 and earlier, this is not possible
-- in a single migration. This can be worked around by creating
-- multiple migrations, each migration adding only one value to
-- the enum.


ALTER TYPE "billing"."ledger_entry_kind" ADD VALUE 'CREDIT_NOTE';
ALTER TYPE "billing"."ledger_entry_kind" ADD VALUE 'PAYMENT';
ALTER TYPE "billing"."ledger_entry_kind" ADD VALUE 'PAYMENT_REVERSAL';

-- AlterTable
ALTER TABLE "billing"."accounts" ADD COLUMN     "exemption_reason" TEXT,
ADD COLUMN     "price_list_id" UUID,
ADD COLUMN     "vat_position" "billing"."vat_position" NOT NULL DEFAULT 'DOMESTIC';

-- AlterTable
ALTER TABLE "billing"."invoices" ADD COLUMN     "credited_invoice_id" UUID,
ADD COLUMN     "kind" "billing"."invoice_kind" NOT NULL DEFAULT 'INVOICE',
ADD COLUMN     "language" TEXT,
ADD COLUMN     "payment_terms" JSONB,
ADD COLUMN     "vat_notes" JSONB;

-- AlterTable
ALTER TABLE "billing"."ledger_entries" ADD COLUMN     "payment_id" UUID;

-- AlterTable
ALTER TABLE "billing"."proforma_lines" ADD COLUMN     "buying_price" DECIMAL(18,6),
ADD COLUMN     "contract_id" UUID,
ADD COLUMN     "exemption_reason" TEXT,
ADD COLUMN     "has_own_price" BOOLEAN NOT NULL DEFAULT true,
ADD COLUMN     "has_own_vat" BOOLEAN NOT NULL DEFAULT true,
ADD COLUMN     "item_id" UUID,
ADD COLUMN     "label" TEXT,
ADD COLUMN     "line_key" TEXT,
ADD COLUMN     "meter" TEXT,
ADD COLUMN     "period_end" DATE,
ADD COLUMN     "period_start" DATE,
ADD COLUMN     "ticket_id" UUID,
ADD COLUMN     "type" "billing"."sale_type" NOT NULL DEFAULT 'INITIAL';

-- AlterTable
ALTER TABLE "billing"."sales" ADD COLUMN     "buying_price" DECIMAL(18,6),
ADD COLUMN     "contract_id" UUID,
ADD COLUMN     "credited_sale_id" UUID,
ADD COLUMN     "exemption_reason" TEXT,
ADD COLUMN     "family_id" UUID,
ADD COLUMN     "item_id" UUID,
ADD COLUMN     "label" TEXT,
ADD COLUMN     "line_key" TEXT,
ADD COLUMN     "meter" TEXT,
ADD COLUMN     "period_end" DATE,
ADD COLUMN     "period_start" DATE,
ADD COLUMN     "ticket_id" UUID,
ADD COLUMN     "type" "billing"."sale_type" NOT NULL DEFAULT 'INITIAL';

-- AlterTable
ALTER TABLE "billing"."settings" ADD COLUMN     "applies_credit_automatically" BOOLEAN NOT NULL DEFAULT true,
ADD COLUMN     "bic" TEXT,
ADD COLUMN     "email" TEXT,
ADD COLUMN     "invoice_footer" TEXT,
ADD COLUMN     "phone" TEXT,
ADD COLUMN     "registration_number" TEXT;

-- CreateTable
CREATE TABLE "billing"."vat_rates" (
    "id" UUID NOT NULL,
    "organization_id" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "rate" DECIMAL(9,6) NOT NULL,
    "category" "billing"."vat_category" NOT NULL DEFAULT 'STANDARD',
    "exemption_reason" TEXT,
    "search_text" TEXT NOT NULL DEFAULT '',
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updated_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "vat_rates_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "billing"."item_families" (
    "id" UUID NOT NULL,
    "organization_id" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "description" TEXT,
    "search_text" TEXT NOT NULL DEFAULT '',
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updated_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "item_families_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "billing"."items" (
    "id" UUID NOT NULL,
    "organization_id" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "code" TEXT,
    "bar_code" TEXT,
    "family_id" UUID,
    "vat_rate_id" UUID,
    "selling_price" DECIMAL(18,6) NOT NULL,
    "buying_price" DECIMAL(18,6),
    "base_quantity" DECIMAL(18,6) NOT NULL DEFAULT 1,
    "is_active" BOOLEAN NOT NULL DEFAULT true,
    "search_text" TEXT NOT NULL DEFAULT '',
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updated_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "items_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "billing"."price_lists" (
    "id" UUID NOT NULL,
    "organization_id" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "currency" TEXT NOT NULL,
    "search_text" TEXT NOT NULL DEFAULT '',
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updated_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "price_lists_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "billing"."item_prices" (
    "id" UUID NOT NULL,
    "organization_id" UUID NOT NULL,
    "price_list_id" UUID NOT NULL,
    "item_id" UUID NOT NULL,
    "selling_price" DECIMAL(18,6) NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updated_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "item_prices_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "billing"."payment_plans" (
    "id" UUID NOT NULL,
    "organization_id" UUID NOT NULL,
    "billing_account_id" UUID NOT NULL,
    "payment_method_id" UUID NOT NULL,
    "deposit_method" "billing"."deposit_method",
    "delay_in_days" INTEGER NOT NULL,
    "end_of_month" "billing"."end_of_month" NOT NULL DEFAULT 'NEVER',
    "iban" TEXT,
    "bic" TEXT,
    "mandate_reference" TEXT,
    "signature_date" DATE,
    "payment_email" TEXT,
    "customer_reference" TEXT,
    "note" TEXT,
    "search_text" TEXT NOT NULL DEFAULT '',
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updated_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "payment_plans_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "billing"."bank_details_changes" (
    "id" UUID NOT NULL,
    "organization_id" UUID NOT NULL,
    "payment_plan_id" UUID NOT NULL,
    "author_id" UUID,
    "fields" JSONB NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "bank_details_changes_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "billing"."payments" (
    "id" UUID NOT NULL,
    "organization_id" UUID NOT NULL,
    "billing_account_id" UUID NOT NULL,
    "customer_id" UUID NOT NULL,
    "payment_method_id" UUID,
    "currency" TEXT NOT NULL,
    "amount" DECIMAL(19,4) NOT NULL,
    "unallocated_amount" DECIMAL(19,4) NOT NULL,
    "received_on" DATE NOT NULL,
    "reference" TEXT,
    "note" TEXT,
    "reversed_on" DATE,
    "reversal_reason" TEXT,
    "search_text" TEXT NOT NULL DEFAULT '',
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updated_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "payments_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "billing"."allocations" (
    "id" UUID NOT NULL,
    "organization_id" UUID NOT NULL,
    "invoice_id" UUID NOT NULL,
    "payment_id" UUID,
    "credit_id" UUID,
    "amount" DECIMAL(19,4) NOT NULL,
    "booked_on" DATE NOT NULL,
    "reverses_id" UUID,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "allocations_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "billing"."invoice_balances" (
    "id" UUID NOT NULL,
    "organization_id" UUID NOT NULL,
    "invoice_id" UUID NOT NULL,
    "billing_account_id" UUID NOT NULL,
    "open_amount" DECIMAL(19,4) NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updated_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "invoice_balances_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE UNIQUE INDEX "vat_rates_organization_id_id_key" ON "billing"."vat_rates"("organization_id", "id");

-- CreateIndex
CREATE UNIQUE INDEX "vat_rates_organization_id_name_key" ON "billing"."vat_rates"("organization_id", "name");

-- CreateIndex
CREATE UNIQUE INDEX "item_families_organization_id_id_key" ON "billing"."item_families"("organization_id", "id");

-- CreateIndex
CREATE UNIQUE INDEX "item_families_organization_id_name_key" ON "billing"."item_families"("organization_id", "name");

-- CreateIndex
CREATE INDEX "items_organization_id_family_id_idx" ON "billing"."items"("organization_id", "family_id");

-- CreateIndex
CREATE INDEX "items_organization_id_vat_rate_id_idx" ON "billing"."items"("organization_id", "vat_rate_id");

-- CreateIndex
CREATE INDEX "items_organization_id_search_text_id_idx" ON "billing"."items"("organization_id", "search_text", "id");

-- CreateIndex
CREATE INDEX "items_search_text_idx" ON "billing"."items" USING GIN ("search_text" gin_trgm_ops);

-- CreateIndex
CREATE UNIQUE INDEX "items_organization_id_id_key" ON "billing"."items"("organization_id", "id");

-- CreateIndex
CREATE UNIQUE INDEX "items_organization_id_code_key" ON "billing"."items"("organization_id", "code");

-- CreateIndex
CREATE UNIQUE INDEX "items_organization_id_bar_code_key" ON "billing"."items"("organization_id", "bar_code");

-- CreateIndex
CREATE UNIQUE INDEX "price_lists_organization_id_id_key" ON "billing"."price_lists"("organization_id", "id");

-- CreateIndex
CREATE UNIQUE INDEX "price_lists_organization_id_name_key" ON "billing"."price_lists"("organization_id", "name");

-- CreateIndex
CREATE INDEX "item_prices_organization_id_item_id_idx" ON "billing"."item_prices"("organization_id", "item_id");

-- CreateIndex
CREATE UNIQUE INDEX "item_prices_organization_id_id_key" ON "billing"."item_prices"("organization_id", "id");

-- CreateIndex
CREATE UNIQUE INDEX "item_prices_organization_id_price_list_id_item_id_key" ON "billing"."item_prices"("organization_id", "price_list_id", "item_id");

-- CreateIndex
CREATE INDEX "payment_plans_organization_id_payment_method_id_idx" ON "billing"."payment_plans"("organization_id", "payment_method_id");

-- CreateIndex
CREATE INDEX "payment_plans_organization_id_iban_idx" ON "billing"."payment_plans"("organization_id", "iban");

-- CreateIndex
CREATE UNIQUE INDEX "payment_plans_organization_id_id_key" ON "billing"."payment_plans"("organization_id", "id");

-- CreateIndex
CREATE UNIQUE INDEX "payment_plans_organization_id_billing_account_id_key" ON "billing"."payment_plans"("organization_id", "billing_account_id");

-- CreateIndex
CREATE UNIQUE INDEX "payment_plans_organization_id_mandate_reference_key" ON "billing"."payment_plans"("organization_id", "mandate_reference");

-- CreateIndex
CREATE INDEX "bank_details_changes_organization_id_payment_plan_id_idx" ON "billing"."bank_details_changes"("organization_id", "payment_plan_id");

-- CreateIndex
CREATE UNIQUE INDEX "bank_details_changes_organization_id_id_key" ON "billing"."bank_details_changes"("organization_id", "id");

-- CreateIndex
CREATE INDEX "payments_organization_id_billing_account_id_idx" ON "billing"."payments"("organization_id", "billing_account_id");

-- CreateIndex
CREATE INDEX "payments_organization_id_customer_id_idx" ON "billing"."payments"("organization_id", "customer_id");

-- CreateIndex
CREATE INDEX "payments_organization_id_payment_method_id_idx" ON "billing"."payments"("organization_id", "payment_method_id");

-- CreateIndex
CREATE INDEX "payments_organization_id_received_on_id_idx" ON "billing"."payments"("organization_id", "received_on", "id");

-- CreateIndex
CREATE INDEX "payments_organization_id_created_at_id_idx" ON "billing"."payments"("organization_id", "created_at", "id");

-- CreateIndex
CREATE UNIQUE INDEX "payments_organization_id_id_key" ON "billing"."payments"("organization_id", "id");

-- CreateIndex
CREATE INDEX "allocations_organization_id_invoice_id_idx" ON "billing"."allocations"("organization_id", "invoice_id");

-- CreateIndex
CREATE INDEX "allocations_organization_id_payment_id_idx" ON "billing"."allocations"("organization_id", "payment_id");

-- CreateIndex
CREATE INDEX "allocations_organization_id_credit_id_idx" ON "billing"."allocations"("organization_id", "credit_id");

-- CreateIndex
CREATE UNIQUE INDEX "allocations_organization_id_id_key" ON "billing"."allocations"("organization_id", "id");

-- CreateIndex
CREATE UNIQUE INDEX "allocations_organization_id_reverses_id_key" ON "billing"."allocations"("organization_id", "reverses_id");

-- CreateIndex
CREATE INDEX "invoice_balances_organization_id_billing_account_id_open_am_idx" ON "billing"."invoice_balances"("organization_id", "billing_account_id", "open_amount");

-- CreateIndex
CREATE INDEX "invoice_balances_organization_id_open_amount_idx" ON "billing"."invoice_balances"("organization_id", "open_amount");

-- CreateIndex
CREATE UNIQUE INDEX "invoice_balances_organization_id_id_key" ON "billing"."invoice_balances"("organization_id", "id");

-- CreateIndex
CREATE UNIQUE INDEX "invoice_balances_organization_id_invoice_id_key" ON "billing"."invoice_balances"("organization_id", "invoice_id");

-- CreateIndex
CREATE INDEX "accounts_organization_id_price_list_id_idx" ON "billing"."accounts"("organization_id", "price_list_id");

-- CreateIndex
CREATE INDEX "invoices_organization_id_credited_invoice_id_idx" ON "billing"."invoices"("organization_id", "credited_invoice_id");

-- CreateIndex
CREATE INDEX "invoices_organization_id_due_on_id_idx" ON "billing"."invoices"("organization_id", "due_on", "id");

-- CreateIndex
CREATE INDEX "ledger_entries_organization_id_payment_id_idx" ON "billing"."ledger_entries"("organization_id", "payment_id");

-- CreateIndex
CREATE UNIQUE INDEX "payment_methods_organization_id_id_key" ON "billing"."payment_methods"("organization_id", "id");

-- CreateIndex
CREATE INDEX "proforma_lines_organization_id_item_id_idx" ON "billing"."proforma_lines"("organization_id", "item_id");

-- CreateIndex
CREATE INDEX "proforma_lines_organization_id_ticket_id_idx" ON "billing"."proforma_lines"("organization_id", "ticket_id");

-- CreateIndex
CREATE INDEX "proforma_lines_organization_id_contract_id_idx" ON "billing"."proforma_lines"("organization_id", "contract_id");

-- CreateIndex
CREATE UNIQUE INDEX "proforma_lines_organization_id_id_key" ON "billing"."proforma_lines"("organization_id", "id");

-- CreateIndex
CREATE INDEX "sales_organization_id_item_id_idx" ON "billing"."sales"("organization_id", "item_id");

-- CreateIndex
CREATE INDEX "sales_organization_id_family_id_idx" ON "billing"."sales"("organization_id", "family_id");

-- CreateIndex
CREATE INDEX "sales_organization_id_credited_sale_id_idx" ON "billing"."sales"("organization_id", "credited_sale_id");

-- CreateIndex
CREATE INDEX "sales_organization_id_ticket_id_idx" ON "billing"."sales"("organization_id", "ticket_id");

-- CreateIndex
CREATE INDEX "sales_organization_id_contract_id_idx" ON "billing"."sales"("organization_id", "contract_id");

-- CreateIndex
CREATE UNIQUE INDEX "sales_organization_id_id_key" ON "billing"."sales"("organization_id", "id");

-- AddForeignKey
ALTER TABLE "billing"."accounts" ADD CONSTRAINT "accounts_organization_id_price_list_id_fkey" FOREIGN KEY ("organization_id", "price_list_id") REFERENCES "billing"."price_lists"("organization_id", "id") ON DELETE RESTRICT ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "billing"."vat_rates" ADD CONSTRAINT "vat_rates_organization_id_fkey" FOREIGN KEY ("organization_id") REFERENCES "directory"."organizations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "billing"."item_families" ADD CONSTRAINT "item_families_organization_id_fkey" FOREIGN KEY ("organization_id") REFERENCES "directory"."organizations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "billing"."items" ADD CONSTRAINT "items_organization_id_fkey" FOREIGN KEY ("organization_id") REFERENCES "directory"."organizations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "billing"."items" ADD CONSTRAINT "items_organization_id_family_id_fkey" FOREIGN KEY ("organization_id", "family_id") REFERENCES "billing"."item_families"("organization_id", "id") ON DELETE RESTRICT ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "billing"."items" ADD CONSTRAINT "items_organization_id_vat_rate_id_fkey" FOREIGN KEY ("organization_id", "vat_rate_id") REFERENCES "billing"."vat_rates"("organization_id", "id") ON DELETE RESTRICT ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "billing"."price_lists" ADD CONSTRAINT "price_lists_organization_id_fkey" FOREIGN KEY ("organization_id") REFERENCES "directory"."organizations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "billing"."item_prices" ADD CONSTRAINT "item_prices_organization_id_fkey" FOREIGN KEY ("organization_id") REFERENCES "directory"."organizations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "billing"."item_prices" ADD CONSTRAINT "item_prices_organization_id_price_list_id_fkey" FOREIGN KEY ("organization_id", "price_list_id") REFERENCES "billing"."price_lists"("organization_id", "id") ON DELETE CASCADE ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "billing"."item_prices" ADD CONSTRAINT "item_prices_organization_id_item_id_fkey" FOREIGN KEY ("organization_id", "item_id") REFERENCES "billing"."items"("organization_id", "id") ON DELETE CASCADE ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "billing"."proforma_lines" ADD CONSTRAINT "proforma_lines_organization_id_item_id_fkey" FOREIGN KEY ("organization_id", "item_id") REFERENCES "billing"."items"("organization_id", "id") ON DELETE RESTRICT ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "billing"."invoices" ADD CONSTRAINT "invoices_organization_id_credited_invoice_id_fkey" FOREIGN KEY ("organization_id", "credited_invoice_id") REFERENCES "billing"."invoices"("organization_id", "id") ON DELETE RESTRICT ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "billing"."sales" ADD CONSTRAINT "sales_organization_id_item_id_fkey" FOREIGN KEY ("organization_id", "item_id") REFERENCES "billing"."items"("organization_id", "id") ON DELETE RESTRICT ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "billing"."sales" ADD CONSTRAINT "sales_organization_id_family_id_fkey" FOREIGN KEY ("organization_id", "family_id") REFERENCES "billing"."item_families"("organization_id", "id") ON DELETE RESTRICT ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "billing"."sales" ADD CONSTRAINT "sales_organization_id_credited_sale_id_fkey" FOREIGN KEY ("organization_id", "credited_sale_id") REFERENCES "billing"."sales"("organization_id", "id") ON DELETE RESTRICT ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "billing"."ledger_entries" ADD CONSTRAINT "ledger_entries_organization_id_payment_id_fkey" FOREIGN KEY ("organization_id", "payment_id") REFERENCES "billing"."payments"("organization_id", "id") ON DELETE RESTRICT ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "billing"."payment_plans" ADD CONSTRAINT "payment_plans_organization_id_fkey" FOREIGN KEY ("organization_id") REFERENCES "directory"."organizations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "billing"."payment_plans" ADD CONSTRAINT "payment_plans_organization_id_billing_account_id_fkey" FOREIGN KEY ("organization_id", "billing_account_id") REFERENCES "billing"."accounts"("organization_id", "id") ON DELETE CASCADE ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "billing"."payment_plans" ADD CONSTRAINT "payment_plans_organization_id_payment_method_id_fkey" FOREIGN KEY ("organization_id", "payment_method_id") REFERENCES "billing"."payment_methods"("organization_id", "id") ON DELETE RESTRICT ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "billing"."bank_details_changes" ADD CONSTRAINT "bank_details_changes_organization_id_fkey" FOREIGN KEY ("organization_id") REFERENCES "directory"."organizations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "billing"."bank_details_changes" ADD CONSTRAINT "bank_details_changes_organization_id_payment_plan_id_fkey" FOREIGN KEY ("organization_id", "payment_plan_id") REFERENCES "billing"."payment_plans"("organization_id", "id") ON DELETE CASCADE ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "billing"."payments" ADD CONSTRAINT "payments_organization_id_fkey" FOREIGN KEY ("organization_id") REFERENCES "directory"."organizations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "billing"."payments" ADD CONSTRAINT "payments_organization_id_billing_account_id_fkey" FOREIGN KEY ("organization_id", "billing_account_id") REFERENCES "billing"."accounts"("organization_id", "id") ON DELETE RESTRICT ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "billing"."payments" ADD CONSTRAINT "payments_organization_id_customer_id_fkey" FOREIGN KEY ("organization_id", "customer_id") REFERENCES "directory"."customers"("organization_id", "id") ON DELETE RESTRICT ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "billing"."payments" ADD CONSTRAINT "payments_organization_id_payment_method_id_fkey" FOREIGN KEY ("organization_id", "payment_method_id") REFERENCES "billing"."payment_methods"("organization_id", "id") ON DELETE RESTRICT ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "billing"."allocations" ADD CONSTRAINT "allocations_organization_id_fkey" FOREIGN KEY ("organization_id") REFERENCES "directory"."organizations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "billing"."allocations" ADD CONSTRAINT "allocations_organization_id_invoice_id_fkey" FOREIGN KEY ("organization_id", "invoice_id") REFERENCES "billing"."invoices"("organization_id", "id") ON DELETE RESTRICT ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "billing"."allocations" ADD CONSTRAINT "allocations_organization_id_payment_id_fkey" FOREIGN KEY ("organization_id", "payment_id") REFERENCES "billing"."payments"("organization_id", "id") ON DELETE RESTRICT ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "billing"."allocations" ADD CONSTRAINT "allocations_organization_id_credit_id_fkey" FOREIGN KEY ("organization_id", "credit_id") REFERENCES "billing"."invoices"("organization_id", "id") ON DELETE RESTRICT ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "billing"."invoice_balances" ADD CONSTRAINT "invoice_balances_organization_id_fkey" FOREIGN KEY ("organization_id") REFERENCES "directory"."organizations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "billing"."invoice_balances" ADD CONSTRAINT "invoice_balances_organization_id_invoice_id_fkey" FOREIGN KEY ("organization_id", "invoice_id") REFERENCES "billing"."invoices"("organization_id", "id") ON DELETE RESTRICT ON UPDATE NO ACTION;

-- Nothing was allocated before, so every invoice is open in full. An invoice's id serves for its balance too.
INSERT INTO "billing"."invoice_balances" ("id", "organization_id", "invoice_id", "billing_account_id", "open_amount")
SELECT "id", "organization_id", "id", "billing_account_id", "gross" FROM "billing"."invoices";

CREATE TRIGGER "append_only" BEFORE UPDATE OR DELETE ON "billing"."allocations"
  FOR EACH ROW EXECUTE FUNCTION "platform"."refuse_change"();

CREATE TRIGGER "append_only" BEFORE UPDATE ON "billing"."bank_details_changes"
  FOR EACH ROW EXECUTE FUNCTION "platform"."refuse_change"();

CREATE TRIGGER "append_only"
  BEFORE UPDATE OF "billing_account_id", "customer_id", "currency", "amount", "received_on" OR DELETE ON "billing"."payments"
  FOR EACH ROW EXECUTE FUNCTION "platform"."refuse_change"();

-- An invoice's balance is written after its sales, and closes it to further ones.
CREATE FUNCTION "billing"."refuse_late_sale"() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  IF EXISTS (
    SELECT FROM "billing"."invoice_balances"
    WHERE "organization_id" = NEW."organization_id" AND "invoice_id" = NEW."invoice_id"
  ) THEN
    RAISE EXCEPTION 'an issued invoice takes no more sales';
  END IF;
  RETURN NEW;
END
$$;

CREATE TRIGGER "issued" BEFORE INSERT ON "billing"."sales"
  FOR EACH ROW EXECUTE FUNCTION "billing"."refuse_late_sale"();
