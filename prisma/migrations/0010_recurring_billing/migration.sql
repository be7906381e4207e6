-- CreateEnum
CREATE TYPE "billing"."billing_frequency" AS ENUM ('WEEKLY', 'MONTHLY', 'QUARTERLY', 'HALF_YEARLY', 'YEARLY');

-- CreateEnum
CREATE TYPE "billing"."billing_timing" AS ENUM ('IN_ADVANCE', 'IN_ARREARS');

-- CreateEnum
CREATE TYPE "billing"."billing_run_mode" AS ENUM ('PROFORMAS', 'INVOICES', 'MAILED_INVOICES');

-- CreateEnum
CREATE TYPE "billing"."billing_run_status" AS ENUM ('RUNNING', 'PAUSED', 'FINISHED');

-- AlterTable
ALTER TABLE "billing"."settings" ADD COLUMN     "bills_support_from" DATE,
ADD COLUMN     "hour_item_id" UUID,
ADD COLUMN     "point_item_id" UUID;

-- AlterTable
ALTER TABLE "support"."time_segments" ADD COLUMN     "billing_line_id" UUID,
ADD COLUMN     "is_billed" BOOLEAN NOT NULL DEFAULT false;

-- CreateTable
CREATE TABLE "billing"."recurring_charges" (
    "id" UUID NOT NULL,
    "organization_id" UUID NOT NULL,
    "billing_account_id" UUID NOT NULL,
    "item_id" UUID,
    "description" TEXT NOT NULL,
    "quantity" DECIMAL(18,6) NOT NULL,
    "unit_price" DECIMAL(18,6),
    "vat_rate" DECIMAL(9,6),
    "discount_percent" DECIMAL(9,6) NOT NULL DEFAULT 0,
    "frequency" "billing"."billing_frequency" NOT NULL,
    "timing" "billing"."billing_timing" NOT NULL DEFAULT 'IN_ADVANCE',
    "starts_on" DATE NOT NULL,
    "billing_day" INTEGER,
    "ends_on" DATE,
    "search_text" TEXT NOT NULL DEFAULT '',
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updated_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "recurring_charges_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "billing"."charge_suspensions" (
    "id" UUID NOT NULL,
    "organization_id" UUID NOT NULL,
    "recurring_charge_id" UUID NOT NULL,
    "starts_on" DATE NOT NULL,
    "ends_on" DATE,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updated_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "charge_suspensions_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "billing"."billed_periods" (
    "id" UUID NOT NULL,
    "organization_id" UUID NOT NULL,
    "recurring_charge_id" UUID NOT NULL,
    "line_id" UUID NOT NULL,
    "starts_on" DATE NOT NULL,
    "ends_on" DATE NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "billed_periods_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "billing"."usage_records" (
    "id" UUID NOT NULL,
    "organization_id" UUID NOT NULL,
    "billing_account_id" UUID NOT NULL,
    "item_id" UUID,
    "description" TEXT NOT NULL,
    "quantity" DECIMAL(18,6) NOT NULL,
    "unit_price" DECIMAL(18,6),
    "vat_rate" DECIMAL(9,6),
    "used_on" DATE NOT NULL,
    "meter" TEXT,
    "line_id" UUID,
    "search_text" TEXT NOT NULL DEFAULT '',
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updated_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "usage_records_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "billing"."runs" (
    "id" UUID NOT NULL,
    "organization_id" UUID NOT NULL,
    "up_to" DATE NOT NULL,
    "mode" "billing"."billing_run_mode" NOT NULL,
    "status" "billing"."billing_run_status" NOT NULL DEFAULT 'RUNNING',
    "billing_account_id" UUID,
    "started_by_id" UUID,
    "last_account_id" UUID,
    "account_count" INTEGER NOT NULL,
    "checked_count" INTEGER NOT NULL DEFAULT 0,
    "billed_count" INTEGER NOT NULL DEFAULT 0,
    "problem_count" INTEGER NOT NULL DEFAULT 0,
    "finished_at" TIMESTAMPTZ(3),
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updated_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "runs_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "billing"."run_results" (
    "id" UUID NOT NULL,
    "organization_id" UUID NOT NULL,
    "billing_run_id" UUID NOT NULL,
    "customer_id" UUID NOT NULL,
    "billing_account_id" UUID,
    "proforma_id" UUID,
    "currency" TEXT,
    "net" DECIMAL(19,4),
    "gross" DECIMAL(19,4),
    "problems" TEXT[] DEFAULT ARRAY[]::TEXT[],
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "run_results_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "support"."billed_points" (
    "id" UUID NOT NULL,
    "organization_id" UUID NOT NULL,
    "entry_id" UUID NOT NULL,
    "billing_line_id" UUID,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "billed_points_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "recurring_charges_organization_id_billing_account_id_idx" ON "billing"."recurring_charges"("organization_id", "billing_account_id");

-- CreateIndex
CREATE INDEX "recurring_charges_organization_id_item_id_idx" ON "billing"."recurring_charges"("organization_id", "item_id");

-- CreateIndex
CREATE INDEX "recurring_charges_organization_id_created_at_id_idx" ON "billing"."recurring_charges"("organization_id", "created_at", "id");

-- CreateIndex
CREATE UNIQUE INDEX "recurring_charges_organization_id_id_key" ON "billing"."recurring_charges"("organization_id", "id");

-- CreateIndex
CREATE INDEX "charge_suspensions_organization_id_recurring_charge_id_idx" ON "billing"."charge_suspensions"("organization_id", "recurring_charge_id");

-- CreateIndex
CREATE UNIQUE INDEX "charge_suspensions_organization_id_id_key" ON "billing"."charge_suspensions"("organization_id", "id");

-- CreateIndex
CREATE INDEX "billed_periods_organization_id_recurring_charge_id_starts_o_idx" ON "billing"."billed_periods"("organization_id", "recurring_charge_id", "starts_on");

-- CreateIndex
CREATE INDEX "billed_periods_organization_id_line_id_idx" ON "billing"."billed_periods"("organization_id", "line_id");

-- CreateIndex
CREATE UNIQUE INDEX "billed_periods_organization_id_id_key" ON "billing"."billed_periods"("organization_id", "id");

-- CreateIndex
CREATE INDEX "usage_records_organization_id_billing_account_id_line_id_idx" ON "billing"."usage_records"("organization_id", "billing_account_id", "line_id");

-- CreateIndex
CREATE INDEX "usage_records_organization_id_line_id_idx" ON "billing"."usage_records"("organization_id", "line_id");

-- CreateIndex
CREATE INDEX "usage_records_organization_id_item_id_idx" ON "billing"."usage_records"("organization_id", "item_id");

-- CreateIndex
CREATE INDEX "usage_records_organization_id_used_on_id_idx" ON "billing"."usage_records"("organization_id", "used_on", "id");

-- CreateIndex
CREATE UNIQUE INDEX "usage_records_organization_id_id_key" ON "billing"."usage_records"("organization_id", "id");

-- CreateIndex
CREATE INDEX "runs_organization_id_created_at_id_idx" ON "billing"."runs"("organization_id", "created_at", "id");

-- CreateIndex
CREATE UNIQUE INDEX "runs_organization_id_id_key" ON "billing"."runs"("organization_id", "id");

-- CreateIndex
CREATE INDEX "run_results_organization_id_billing_run_id_created_at_id_idx" ON "billing"."run_results"("organization_id", "billing_run_id", "created_at", "id");

-- CreateIndex
CREATE UNIQUE INDEX "run_results_organization_id_id_key" ON "billing"."run_results"("organization_id", "id");

-- CreateIndex
CREATE INDEX "billed_points_organization_id_billing_line_id_idx" ON "support"."billed_points"("organization_id", "billing_line_id");

-- CreateIndex
CREATE UNIQUE INDEX "billed_points_organization_id_id_key" ON "support"."billed_points"("organization_id", "id");

-- CreateIndex
CREATE UNIQUE INDEX "billed_points_organization_id_entry_id_key" ON "support"."billed_points"("organization_id", "entry_id");

-- CreateIndex
CREATE INDEX "settings_organization_id_hour_item_id_idx" ON "billing"."settings"("organization_id", "hour_item_id");

-- CreateIndex
CREATE INDEX "settings_organization_id_point_item_id_idx" ON "billing"."settings"("organization_id", "point_item_id");

-- CreateIndex
CREATE INDEX "points_entries_organization_id_kind_idx" ON "support"."points_entries"("organization_id", "kind");

-- CreateIndex
CREATE INDEX "time_segments_organization_id_billing_line_id_idx" ON "support"."time_segments"("organization_id", "billing_line_id");

-- AddForeignKey
ALTER TABLE "billing"."settings" ADD CONSTRAINT "settings_organization_id_hour_item_id_fkey" FOREIGN KEY ("organization_id", "hour_item_id") REFERENCES "billing"."items"("organization_id", "id") ON DELETE RESTRICT ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "billing"."settings" ADD CONSTRAINT "settings_organization_id_point_item_id_fkey" FOREIGN KEY ("organization_id", "point_item_id") REFERENCES "billing"."items"("organization_id", "id") ON DELETE RESTRICT ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "billing"."recurring_charges" ADD CONSTRAINT "recurring_charges_organization_id_fkey" FOREIGN KEY ("organization_id") REFERENCES "directory"."organizations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "billing"."recurring_charges" ADD CONSTRAINT "recurring_charges_organization_id_billing_account_id_fkey" FOREIGN KEY ("organization_id", "billing_account_id") REFERENCES "billing"."accounts"("organization_id", "id") ON DELETE RESTRICT ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "billing"."recurring_charges" ADD CONSTRAINT "recurring_charges_organization_id_item_id_fkey" FOREIGN KEY ("organization_id", "item_id") REFERENCES "billing"."items"("organization_id", "id") ON DELETE RESTRICT ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "billing"."charge_suspensions" ADD CONSTRAINT "charge_suspensions_organization_id_fkey" FOREIGN KEY ("organization_id") REFERENCES "directory"."organizations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "billing"."charge_suspensions" ADD CONSTRAINT "charge_suspensions_organization_id_recurring_charge_id_fkey" FOREIGN KEY ("organization_id", "recurring_charge_id") REFERENCES "billing"."recurring_charges"("organization_id", "id") ON DELETE CASCADE ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "billing"."billed_periods" ADD CONSTRAINT "billed_periods_organization_id_fkey" FOREIGN KEY ("organization_id") REFERENCES "directory"."organizations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "billing"."billed_periods" ADD CONSTRAINT "billed_periods_organization_id_recurring_charge_id_fkey" FOREIGN KEY ("organization_id", "recurring_charge_id") REFERENCES "billing"."recurring_charges"("organization_id", "id") ON DELETE RESTRICT ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "billing"."billed_periods" ADD CONSTRAINT "billed_periods_organization_id_line_id_fkey" FOREIGN KEY ("organization_id", "line_id") REFERENCES "billing"."proforma_lines"("organization_id", "id") ON DELETE CASCADE ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "billing"."usage_records" ADD CONSTRAINT "usage_records_organization_id_fkey" FOREIGN KEY ("organization_id") REFERENCES "directory"."organizations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "billing"."usage_records" ADD CONSTRAINT "usage_records_organization_id_billing_account_id_fkey" FOREIGN KEY ("organization_id", "billing_account_id") REFERENCES "billing"."accounts"("organization_id", "id") ON DELETE RESTRICT ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "billing"."usage_records" ADD CONSTRAINT "usage_records_organization_id_item_id_fkey" FOREIGN KEY ("organization_id", "item_id") REFERENCES "billing"."items"("organization_id", "id") ON DELETE RESTRICT ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "billing"."usage_records" ADD CONSTRAINT "usage_records_organization_id_line_id_fkey" FOREIGN KEY ("organization_id", "line_id") REFERENCES "billing"."proforma_lines"("organization_id", "id") ON DELETE RESTRICT ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "billing"."runs" ADD CONSTRAINT "runs_organization_id_fkey" FOREIGN KEY ("organization_id") REFERENCES "directory"."organizations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "billing"."run_results" ADD CONSTRAINT "run_results_organization_id_fkey" FOREIGN KEY ("organization_id") REFERENCES "directory"."organizations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "billing"."run_results" ADD CONSTRAINT "run_results_organization_id_billing_run_id_fkey" FOREIGN KEY ("organization_id", "billing_run_id") REFERENCES "billing"."runs"("organization_id", "id") ON DELETE CASCADE ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "support"."billed_points" ADD CONSTRAINT "billed_points_organization_id_fkey" FOREIGN KEY ("organization_id") REFERENCES "directory"."organizations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "support"."billed_points" ADD CONSTRAINT "billed_points_organization_id_entry_id_fkey" FOREIGN KEY ("organization_id", "entry_id") REFERENCES "support"."points_entries"("organization_id", "id") ON DELETE CASCADE ON UPDATE NO ACTION;

-- No day of a recurring charge is billed twice, whatever runs at the same time.
CREATE EXTENSION IF NOT EXISTS "btree_gist";

ALTER TABLE "billing"."billed_periods" ADD CONSTRAINT "billed_once"
  EXCLUDE USING gist ("recurring_charge_id" WITH =, daterange("starts_on", "ends_on", '[]') WITH &&);

-- Billed usage can be given back, and nothing else.
CREATE TRIGGER "billed" BEFORE UPDATE ON "billing"."usage_records"
  FOR EACH ROW WHEN (OLD."line_id" IS NOT NULL AND NEW."line_id" IS NOT NULL)
  EXECUTE FUNCTION "platform"."refuse_change"();

CREATE TRIGGER "kept" BEFORE DELETE ON "billing"."usage_records"
  FOR EACH ROW WHEN (OLD."line_id" IS NOT NULL)
  EXECUTE FUNCTION "platform"."refuse_change"();
