-- CreateEnum
CREATE TYPE "billing"."bank_transaction_status" AS ENUM ('NEW', 'UNMATCHED', 'MATCHED', 'IGNORED');

-- CreateEnum
CREATE TYPE "billing"."payment_provider" AS ENUM ('BANK', 'TWIKEY', 'SLIMPAY', 'DIGIWALLET');

-- CreateEnum
CREATE TYPE "billing"."mandate_status" AS ENUM ('PENDING', 'ACTIVE', 'SUSPENDED', 'CANCELLED');

-- CreateEnum
CREATE TYPE "billing"."mandate_kind" AS ENUM ('SEPA_CORE', 'SEPA_B2B', 'CARD');

-- CreateEnum
CREATE TYPE "billing"."payment_attempt_kind" AS ENUM ('DEBIT', 'LINK', 'SCHEDULED', 'HANDED_OVER');

-- CreateEnum
CREATE TYPE "billing"."payment_attempt_status" AS ENUM ('QUEUED', 'SENDING', 'UNKNOWN', 'PENDING', 'RETRYING', 'PAID', 'FAILED', 'RETURNED', 'CANCELLED');

-- CreateEnum
CREATE TYPE "billing"."refund_status" AS ENUM ('QUEUED', 'SENDING', 'UNKNOWN', 'PENDING', 'PAID', 'FAILED');

-- AlterEnum
-- This migration adds more than one value to an enum.
-- With PostgreSQL versions 11 and earlier, this is not possible
-- in a single migration. This can be worked around by creating
-- multiple migrations, each migration adding only one value to
-- the enum.


ALTER TYPE "billing"."ledger_entry_kind" ADD VALUE 'REFUND';
ALTER TYPE "billing"."ledger_entry_kind" ADD VALUE 'REFUND_REVERSAL';

-- AlterTable
ALTER TABLE "billing"."settings" ADD COLUMN     "pre_notification_days" INTEGER NOT NULL DEFAULT 14;

-- CreateTable
CREATE TABLE "billing"."bank_entries" (
    "id" UUID NOT NULL,
    "organization_id" UUID NOT NULL,
    "fingerprint" TEXT NOT NULL,
    "account" TEXT NOT NULL,
    "statement_id" TEXT,
    "bank_reference" TEXT,
    "amount" DECIMAL(19,4) NOT NULL,
    "currency" TEXT NOT NULL,
    "booked_on" DATE NOT NULL,
    "description" TEXT,
    "search_text" TEXT NOT NULL DEFAULT '',
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "bank_entries_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "billing"."bank_transactions" (
    "id" UUID NOT NULL,
    "organization_id" UUID NOT NULL,
    "entry_id" UUID NOT NULL,
    "status" "billing"."bank_transaction_status" NOT NULL DEFAULT 'NEW',
    "amount" DECIMAL(19,4) NOT NULL,
    "currency" TEXT NOT NULL,
    "booked_on" DATE NOT NULL,
    "counterparty_name" TEXT,
    "counterparty_iban" TEXT,
    "remittance" TEXT,
    "end_to_end_id" TEXT,
    "batch_id" TEXT,
    "reason_code" TEXT,
    "payment_id" UUID,
    "attempt_id" UUID,
    "has_made_payment" BOOLEAN NOT NULL DEFAULT false,
    "search_text" TEXT NOT NULL DEFAULT '',
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updated_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "bank_transactions_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "billing"."mandates" (
    "id" UUID NOT NULL,
    "organization_id" UUID NOT NULL,
    "billing_account_id" UUID NOT NULL,
    "provider" "billing"."payment_provider" NOT NULL,
    "provider_account_id" UUID,
    "is_test" BOOLEAN NOT NULL DEFAULT false,
    "kind" "billing"."mandate_kind" NOT NULL DEFAULT 'SEPA_CORE',
    "status" "billing"."mandate_status" NOT NULL,
    "reference" TEXT NOT NULL,
    "iban" TEXT,
    "bic" TEXT,
    "signed_on" DATE,
    "reason_code" TEXT,
    "external_id" TEXT,
    "request_id" TEXT,
    "sign_url" TEXT,
    "return_url" TEXT,
    "holder_name" TEXT,
    "holder_email" TEXT,
    "holder_address" JSONB,
    "is_scheduled" BOOLEAN NOT NULL DEFAULT false,
    "data" JSONB NOT NULL DEFAULT '{}',
    "message" TEXT,
    "check_at" TIMESTAMPTZ(3),
    "search_text" TEXT NOT NULL DEFAULT '',
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updated_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "mandates_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "billing"."collection_runs" (
    "id" UUID NOT NULL,
    "organization_id" UUID NOT NULL,
    "due_by" DATE NOT NULL,
    "debit_count" INTEGER NOT NULL,
    "total" DECIMAL(19,4) NOT NULL,
    "creditor" JSONB NOT NULL,
    "warnings" TEXT[] DEFAULT ARRAY[]::TEXT[],
    "cancelled_at" TIMESTAMPTZ(3),
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updated_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "collection_runs_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "billing"."payment_attempts" (
    "id" UUID NOT NULL,
    "organization_id" UUID NOT NULL,
    "invoice_id" UUID,
    "open_invoice_id" UUID,
    "billing_account_id" UUID NOT NULL,
    "mandate_id" UUID,
    "collection_run_id" UUID,
    "payment_id" UUID,
    "provider" "billing"."payment_provider" NOT NULL,
    "provider_account_id" UUID,
    "is_test" BOOLEAN NOT NULL DEFAULT false,
    "kind" "billing"."payment_attempt_kind" NOT NULL DEFAULT 'DEBIT',
    "status" "billing"."payment_attempt_status" NOT NULL DEFAULT 'PENDING',
    "amount" DECIMAL(19,4) NOT NULL,
    "currency" TEXT NOT NULL,
    "collect_on" DATE NOT NULL,
    "end_to_end_id" TEXT NOT NULL,
    "batch_id" TEXT,
    "debtor" JSONB,
    "reason_code" TEXT,
    "may_retry" BOOLEAN NOT NULL DEFAULT false,
    "external_id" TEXT,
    "url" TEXT,
    "return_url" TEXT,
    "sequence" DECIMAL(20,0),
    "data" JSONB NOT NULL DEFAULT '{}',
    "message" TEXT,
    "send_count" INTEGER NOT NULL DEFAULT 0,
    "sent_at" TIMESTAMPTZ(3),
    "check_at" TIMESTAMPTZ(3),
    "settled_at" TIMESTAMPTZ(3),
    "notified_at" TIMESTAMPTZ(3),
    "search_text" TEXT NOT NULL DEFAULT '',
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updated_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "payment_attempts_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "billing"."instalments" (
    "id" UUID NOT NULL,
    "organization_id" UUID NOT NULL,
    "invoice_id" UUID NOT NULL,
    "due_on" DATE NOT NULL,
    "amount" DECIMAL(19,4) NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updated_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "instalments_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "billing"."provider_accounts" (
    "id" UUID NOT NULL,
    "organization_id" UUID NOT NULL,
    "provider" "billing"."payment_provider" NOT NULL,
    "name" TEXT NOT NULL,
    "is_test" BOOLEAN NOT NULL,
    "is_active" BOOLEAN NOT NULL DEFAULT true,
    "collects_automatically" BOOLEAN NOT NULL DEFAULT false,
    "settings" JSONB NOT NULL,
    "secrets" TEXT NOT NULL,
    "feed_positions" JSONB NOT NULL DEFAULT '{}',
    "last_synced_at" TIMESTAMPTZ(3),
    "last_error" TEXT,
    "paused_until" TIMESTAMPTZ(3),
    "search_text" TEXT NOT NULL DEFAULT '',
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updated_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "provider_accounts_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "billing"."refunds" (
    "id" UUID NOT NULL,
    "organization_id" UUID NOT NULL,
    "payment_id" UUID NOT NULL,
    "billing_account_id" UUID NOT NULL,
    "attempt_id" UUID,
    "provider_account_id" UUID,
    "status" "billing"."refund_status" NOT NULL,
    "amount" DECIMAL(19,4) NOT NULL,
    "currency" TEXT NOT NULL,
    "reason" TEXT,
    "iban" TEXT,
    "external_id" TEXT,
    "message" TEXT,
    "send_count" INTEGER NOT NULL DEFAULT 0,
    "sent_at" TIMESTAMPTZ(3),
    "check_at" TIMESTAMPTZ(3),
    "search_text" TEXT NOT NULL DEFAULT '',
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updated_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "refunds_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "bank_entries_organization_id_booked_on_id_idx" ON "billing"."bank_entries"("organization_id", "booked_on", "id");

-- CreateIndex
CREATE INDEX "bank_entries_organization_id_created_at_id_idx" ON "billing"."bank_entries"("organization_id", "created_at", "id");

-- CreateIndex
CREATE UNIQUE INDEX "bank_entries_organization_id_id_key" ON "billing"."bank_entries"("organization_id", "id");

-- CreateIndex
CREATE UNIQUE INDEX "bank_entries_organization_id_fingerprint_key" ON "billing"."bank_entries"("organization_id", "fingerprint");

-- CreateIndex
CREATE INDEX "bank_transactions_organization_id_entry_id_idx" ON "billing"."bank_transactions"("organization_id", "entry_id");

-- CreateIndex
CREATE INDEX "bank_transactions_organization_id_status_booked_on_idx" ON "billing"."bank_transactions"("organization_id", "status", "booked_on");

-- CreateIndex
CREATE INDEX "bank_transactions_organization_id_payment_id_idx" ON "billing"."bank_transactions"("organization_id", "payment_id");

-- CreateIndex
CREATE INDEX "bank_transactions_organization_id_attempt_id_idx" ON "billing"."bank_transactions"("organization_id", "attempt_id");

-- CreateIndex
CREATE INDEX "bank_transactions_organization_id_booked_on_id_idx" ON "billing"."bank_transactions"("organization_id", "booked_on", "id");

-- CreateIndex
CREATE INDEX "bank_transactions_organization_id_created_at_id_idx" ON "billing"."bank_transactions"("organization_id", "created_at", "id");

-- CreateIndex
CREATE UNIQUE INDEX "bank_transactions_organization_id_id_key" ON "billing"."bank_transactions"("organization_id", "id");

-- CreateIndex
CREATE INDEX "mandates_organization_id_billing_account_id_idx" ON "billing"."mandates"("organization_id", "billing_account_id");

-- CreateIndex
CREATE INDEX "mandates_organization_id_provider_account_id_external_id_idx" ON "billing"."mandates"("organization_id", "provider_account_id", "external_id");

-- CreateIndex
CREATE INDEX "mandates_organization_id_provider_account_id_check_at_idx" ON "billing"."mandates"("organization_id", "provider_account_id", "check_at");

-- CreateIndex
CREATE INDEX "mandates_organization_id_created_at_id_idx" ON "billing"."mandates"("organization_id", "created_at", "id");

-- CreateIndex
CREATE UNIQUE INDEX "mandates_organization_id_id_key" ON "billing"."mandates"("organization_id", "id");

-- CreateIndex
CREATE INDEX "collection_runs_organization_id_created_at_id_idx" ON "billing"."collection_runs"("organization_id", "created_at", "id");

-- CreateIndex
CREATE UNIQUE INDEX "collection_runs_organization_id_id_key" ON "billing"."collection_runs"("organization_id", "id");

-- CreateIndex
CREATE INDEX "payment_attempts_organization_id_provider_account_id_check__idx" ON "billing"."payment_attempts"("organization_id", "provider_account_id", "check_at");

-- CreateIndex
CREATE INDEX "payment_attempts_organization_id_invoice_id_idx" ON "billing"."payment_attempts"("organization_id", "invoice_id");

-- CreateIndex
CREATE INDEX "payment_attempts_organization_id_billing_account_id_idx" ON "billing"."payment_attempts"("organization_id", "billing_account_id");

-- CreateIndex
CREATE INDEX "payment_attempts_organization_id_mandate_id_idx" ON "billing"."payment_attempts"("organization_id", "mandate_id");

-- CreateIndex
CREATE INDEX "payment_attempts_organization_id_collection_run_id_idx" ON "billing"."payment_attempts"("organization_id", "collection_run_id");

-- CreateIndex
CREATE INDEX "payment_attempts_organization_id_payment_id_idx" ON "billing"."payment_attempts"("organization_id", "payment_id");

-- CreateIndex
CREATE INDEX "payment_attempts_organization_id_batch_id_idx" ON "billing"."payment_attempts"("organization_id", "batch_id");

-- CreateIndex
CREATE INDEX "payment_attempts_organization_id_status_idx" ON "billing"."payment_attempts"("organization_id", "status");

-- CreateIndex
CREATE INDEX "payment_attempts_organization_id_created_at_id_idx" ON "billing"."payment_attempts"("organization_id", "created_at", "id");

-- CreateIndex
CREATE UNIQUE INDEX "payment_attempts_organization_id_id_key" ON "billing"."payment_attempts"("organization_id", "id");

-- CreateIndex
CREATE UNIQUE INDEX "payment_attempts_organization_id_open_invoice_id_is_test_key" ON "billing"."payment_attempts"("organization_id", "open_invoice_id", "is_test");

-- CreateIndex
CREATE UNIQUE INDEX "payment_attempts_organization_id_provider_account_id_kind_e_key" ON "billing"."payment_attempts"("organization_id", "provider_account_id", "kind", "external_id");

-- CreateIndex
CREATE UNIQUE INDEX "payment_attempts_organization_id_end_to_end_id_key" ON "billing"."payment_attempts"("organization_id", "end_to_end_id");

-- CreateIndex
CREATE INDEX "instalments_organization_id_due_on_id_idx" ON "billing"."instalments"("organization_id", "due_on", "id");

-- CreateIndex
CREATE INDEX "instalments_organization_id_created_at_id_idx" ON "billing"."instalments"("organization_id", "created_at", "id");

-- CreateIndex
CREATE UNIQUE INDEX "instalments_organization_id_id_key" ON "billing"."instalments"("organization_id", "id");

-- CreateIndex
CREATE UNIQUE INDEX "instalments_organization_id_invoice_id_due_on_key" ON "billing"."instalments"("organization_id", "invoice_id", "due_on");

-- CreateIndex
CREATE INDEX "provider_accounts_organization_id_created_at_id_idx" ON "billing"."provider_accounts"("organization_id", "created_at", "id");

-- CreateIndex
CREATE UNIQUE INDEX "provider_accounts_organization_id_id_key" ON "billing"."provider_accounts"("organization_id", "id");

-- CreateIndex
CREATE INDEX "refunds_organization_id_payment_id_idx" ON "billing"."refunds"("organization_id", "payment_id");

-- CreateIndex
CREATE INDEX "refunds_organization_id_billing_account_id_idx" ON "billing"."refunds"("organization_id", "billing_account_id");

-- CreateIndex
CREATE INDEX "refunds_organization_id_attempt_id_idx" ON "billing"."refunds"("organization_id", "attempt_id");

-- CreateIndex
CREATE INDEX "refunds_organization_id_provider_account_id_external_id_idx" ON "billing"."refunds"("organization_id", "provider_account_id", "external_id");

-- CreateIndex
CREATE INDEX "refunds_organization_id_status_idx" ON "billing"."refunds"("organization_id", "status");

-- CreateIndex
CREATE INDEX "refunds_organization_id_created_at_id_idx" ON "billing"."refunds"("organization_id", "created_at", "id");

-- CreateIndex
CREATE UNIQUE INDEX "refunds_organization_id_id_key" ON "billing"."refunds"("organization_id", "id");

-- AddForeignKey
ALTER TABLE "billing"."bank_entries" ADD CONSTRAINT "bank_entries_organization_id_fkey" FOREIGN KEY ("organization_id") REFERENCES "directory"."organizations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "billing"."bank_transactions" ADD CONSTRAINT "bank_transactions_organization_id_fkey" FOREIGN KEY ("organization_id") REFERENCES "directory"."organizations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "billing"."bank_transactions" ADD CONSTRAINT "bank_transactions_organization_id_entry_id_fkey" FOREIGN KEY ("organization_id", "entry_id") REFERENCES "billing"."bank_entries"("organization_id", "id") ON DELETE CASCADE ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "billing"."bank_transactions" ADD CONSTRAINT "bank_transactions_organization_id_payment_id_fkey" FOREIGN KEY ("organization_id", "payment_id") REFERENCES "billing"."payments"("organization_id", "id") ON DELETE RESTRICT ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "billing"."bank_transactions" ADD CONSTRAINT "bank_transactions_organization_id_attempt_id_fkey" FOREIGN KEY ("organization_id", "attempt_id") REFERENCES "billing"."payment_attempts"("organization_id", "id") ON DELETE RESTRICT ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "billing"."mandates" ADD CONSTRAINT "mandates_organization_id_fkey" FOREIGN KEY ("organization_id") REFERENCES "directory"."organizations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "billing"."mandates" ADD CONSTRAINT "mandates_organization_id_billing_account_id_fkey" FOREIGN KEY ("organization_id", "billing_account_id") REFERENCES "billing"."accounts"("organization_id", "id") ON DELETE CASCADE ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "billing"."mandates" ADD CONSTRAINT "mandates_organization_id_provider_account_id_fkey" FOREIGN KEY ("organization_id", "provider_account_id") REFERENCES "billing"."provider_accounts"("organization_id", "id") ON DELETE RESTRICT ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "billing"."collection_runs" ADD CONSTRAINT "collection_runs_organization_id_fkey" FOREIGN KEY ("organization_id") REFERENCES "directory"."organizations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "billing"."payment_attempts" ADD CONSTRAINT "payment_attempts_organization_id_fkey" FOREIGN KEY ("organization_id") REFERENCES "directory"."organizations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "billing"."payment_attempts" ADD CONSTRAINT "payment_attempts_organization_id_invoice_id_fkey" FOREIGN KEY ("organization_id", "invoice_id") REFERENCES "billing"."invoices"("organization_id", "id") ON DELETE RESTRICT ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "billing"."payment_attempts" ADD CONSTRAINT "payment_attempts_organization_id_billing_account_id_fkey" FOREIGN KEY ("organization_id", "billing_account_id") REFERENCES "billing"."accounts"("organization_id", "id") ON DELETE RESTRICT ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "billing"."payment_attempts" ADD CONSTRAINT "payment_attempts_organization_id_mandate_id_fkey" FOREIGN KEY ("organization_id", "mandate_id") REFERENCES "billing"."mandates"("organization_id", "id") ON DELETE RESTRICT ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "billing"."payment_attempts" ADD CONSTRAINT "payment_attempts_organization_id_collection_run_id_fkey" FOREIGN KEY ("organization_id", "collection_run_id") REFERENCES "billing"."collection_runs"("organization_id", "id") ON DELETE RESTRICT ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "billing"."payment_attempts" ADD CONSTRAINT "payment_attempts_organization_id_payment_id_fkey" FOREIGN KEY ("organization_id", "payment_id") REFERENCES "billing"."payments"("organization_id", "id") ON DELETE RESTRICT ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "billing"."payment_attempts" ADD CONSTRAINT "payment_attempts_organization_id_provider_account_id_fkey" FOREIGN KEY ("organization_id", "provider_account_id") REFERENCES "billing"."provider_accounts"("organization_id", "id") ON DELETE RESTRICT ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "billing"."instalments" ADD CONSTRAINT "instalments_organization_id_fkey" FOREIGN KEY ("organization_id") REFERENCES "directory"."organizations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "billing"."instalments" ADD CONSTRAINT "instalments_organization_id_invoice_id_fkey" FOREIGN KEY ("organization_id", "invoice_id") REFERENCES "billing"."invoices"("organization_id", "id") ON DELETE RESTRICT ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "billing"."provider_accounts" ADD CONSTRAINT "provider_accounts_organization_id_fkey" FOREIGN KEY ("organization_id") REFERENCES "directory"."organizations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "billing"."refunds" ADD CONSTRAINT "refunds_organization_id_fkey" FOREIGN KEY ("organization_id") REFERENCES "directory"."organizations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "billing"."refunds" ADD CONSTRAINT "refunds_organization_id_payment_id_fkey" FOREIGN KEY ("organization_id", "payment_id") REFERENCES "billing"."payments"("organization_id", "id") ON DELETE RESTRICT ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "billing"."refunds" ADD CONSTRAINT "refunds_organization_id_billing_account_id_fkey" FOREIGN KEY ("organization_id", "billing_account_id") REFERENCES "billing"."accounts"("organization_id", "id") ON DELETE RESTRICT ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "billing"."refunds" ADD CONSTRAINT "refunds_organization_id_attempt_id_fkey" FOREIGN KEY ("organization_id", "attempt_id") REFERENCES "billing"."payment_attempts"("organization_id", "id") ON DELETE RESTRICT ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "billing"."refunds" ADD CONSTRAINT "refunds_organization_id_provider_account_id_fkey" FOREIGN KEY ("organization_id", "provider_account_id") REFERENCES "billing"."provider_accounts"("organization_id", "id") ON DELETE RESTRICT ON UPDATE NO ACTION;
