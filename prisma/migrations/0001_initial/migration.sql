-- Trigram indexes serve the `q` filter.
CREATE EXTENSION IF NOT EXISTS pg_trgm;

-- CreateSchema
CREATE SCHEMA IF NOT EXISTS "billing";

-- CreateSchema
CREATE SCHEMA IF NOT EXISTS "directory";

-- CreateSchema
CREATE SCHEMA IF NOT EXISTS "knowledge";

-- CreateSchema
CREATE SCHEMA IF NOT EXISTS "platform";

-- CreateSchema
CREATE SCHEMA IF NOT EXISTS "scheduling";

-- CreateSchema
CREATE SCHEMA IF NOT EXISTS "support";

-- CreateEnum
CREATE TYPE "billing"."payment_method_kind" AS ENUM ('BANK_TRANSFER', 'SEPA_DIRECT_DEBIT', 'CARD');

-- CreateEnum
CREATE TYPE "billing"."vat_category" AS ENUM ('STANDARD', 'ZERO', 'EXEMPT', 'REVERSE_CHARGE', 'INTRA_COMMUNITY', 'EXPORT', 'OUT_OF_SCOPE');

-- CreateEnum
CREATE TYPE "billing"."ledger_entry_kind" AS ENUM ('INVOICE');

-- CreateEnum
CREATE TYPE "directory"."role" AS ENUM ('OWNER', 'ADMIN', 'AGENT', 'BILLING', 'VIEWER');

-- CreateEnum
CREATE TYPE "knowledge"."article_status" AS ENUM ('DRAFT', 'REVIEW', 'PUBLISHED', 'ARCHIVED');

-- CreateEnum
CREATE TYPE "platform"."outgoing_mail_status" AS ENUM ('WAITING', 'SENT', 'FAILED', 'WITHHELD');

-- CreateEnum
CREATE TYPE "scheduling"."presence_status" AS ENUM ('ONLINE', 'AWAY', 'BUSY', 'OFFLINE');

-- CreateEnum
CREATE TYPE "support"."mail_kind" AS ENUM ('MESSAGE', 'AUTO_REPLY', 'BOUNCE', 'COMPLAINT');

-- CreateEnum
CREATE TYPE "support"."ticket_status_trigger" AS ENUM ('TICKET_OPENED', 'AGENT_REPLIED', 'CUSTOMER_REPLIED');

-- CreateEnum
CREATE TYPE "support"."ticket_origin" AS ENUM ('BACK_OFFICE', 'API', 'MAIL');

-- CreateTable
CREATE TABLE "billing"."settings" (
    "id" UUID NOT NULL,
    "organization_id" UUID NOT NULL,
    "legal_name" TEXT,
    "address" JSONB,
    "vat_number" TEXT,
    "iban" TEXT,
    "sepa_creditor_id" TEXT,
    "default_vat_rate" DECIMAL(9,6) NOT NULL DEFAULT 0,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updated_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "settings_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "billing"."accounts" (
    "id" UUID NOT NULL,
    "organization_id" UUID NOT NULL,
    "customer_id" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "currency" TEXT NOT NULL,
    "search_text" TEXT NOT NULL DEFAULT '',
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updated_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "accounts_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "billing"."payment_methods" (
    "id" UUID NOT NULL,
    "organization_id" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "kind" "billing"."payment_method_kind" NOT NULL,
    "search_text" TEXT NOT NULL DEFAULT '',
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updated_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "payment_methods_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "billing"."proformas" (
    "id" UUID NOT NULL,
    "organization_id" UUID NOT NULL,
    "billing_account_id" UUID NOT NULL,
    "reference" TEXT,
    "note" TEXT,
    "search_text" TEXT NOT NULL DEFAULT '',
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updated_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "proformas_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "billing"."proforma_lines" (
    "id" UUID NOT NULL,
    "organization_id" UUID NOT NULL,
    "proforma_id" UUID NOT NULL,
    "position" INTEGER NOT NULL,
    "description" TEXT NOT NULL,
    "quantity" DECIMAL(18,6) NOT NULL,
    "unit_price" DECIMAL(18,6) NOT NULL,
    "base_quantity" DECIMAL(18,6) NOT NULL DEFAULT 1,
    "discount_percent" DECIMAL(9,6) NOT NULL DEFAULT 0,
    "discount_amount" DECIMAL(19,4) NOT NULL DEFAULT 0,
    "vat_rate" DECIMAL(9,6) NOT NULL,
    "vat_category" "billing"."vat_category" NOT NULL,
    "search_text" TEXT NOT NULL DEFAULT '',
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updated_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "proforma_lines_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "billing"."number_series" (
    "id" UUID NOT NULL,
    "organization_id" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "last_number" INTEGER NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updated_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "number_series_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "billing"."invoices" (
    "id" UUID NOT NULL,
    "organization_id" UUID NOT NULL,
    "number" TEXT NOT NULL,
    "proforma_id" UUID,
    "billing_account_id" UUID NOT NULL,
    "customer_id" UUID NOT NULL,
    "currency" TEXT NOT NULL,
    "issued_on" DATE NOT NULL,
    "due_on" DATE NOT NULL,
    "reference" TEXT,
    "note" TEXT,
    "seller" JSONB NOT NULL,
    "buyer" JSONB NOT NULL,
    "net" DECIMAL(19,4) NOT NULL,
    "vat" DECIMAL(19,4) NOT NULL,
    "gross" DECIMAL(19,4) NOT NULL,
    "vat_breakdown" JSONB NOT NULL,
    "search_text" TEXT NOT NULL DEFAULT '',
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "invoices_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "billing"."sales" (
    "id" UUID NOT NULL,
    "organization_id" UUID NOT NULL,
    "invoice_id" UUID NOT NULL,
    "position" INTEGER NOT NULL,
    "description" TEXT NOT NULL,
    "quantity" DECIMAL(18,6) NOT NULL,
    "unit_price" DECIMAL(18,6) NOT NULL,
    "base_quantity" DECIMAL(18,6) NOT NULL,
    "discount_percent" DECIMAL(9,6) NOT NULL,
    "discount_amount" DECIMAL(19,4) NOT NULL,
    "vat_rate" DECIMAL(9,6) NOT NULL,
    "vat_category" "billing"."vat_category" NOT NULL,
    "net" DECIMAL(19,4) NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "sales_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "billing"."ledger_entries" (
    "id" UUID NOT NULL,
    "organization_id" UUID NOT NULL,
    "kind" "billing"."ledger_entry_kind" NOT NULL,
    "customer_id" UUID NOT NULL,
    "billing_account_id" UUID NOT NULL,
    "invoice_id" UUID,
    "currency" TEXT NOT NULL,
    "amount" DECIMAL(19,4) NOT NULL,
    "booked_on" DATE NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "ledger_entries_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "directory"."customers" (
    "id" UUID NOT NULL,
    "organization_id" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "address" JSONB,
    "vat_number" TEXT,
    "mail_domains" TEXT[] DEFAULT ARRAY[]::TEXT[],
    "language" TEXT,
    "search_text" TEXT NOT NULL DEFAULT '',
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updated_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "customers_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "directory"."contacts" (
    "id" UUID NOT NULL,
    "organization_id" UUID NOT NULL,
    "customer_id" UUID,
    "name" TEXT,
    "email" TEXT,
    "phone" TEXT,
    "search_text" TEXT NOT NULL DEFAULT '',
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updated_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "contacts_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "directory"."organizations" (
    "id" UUID NOT NULL,
    "slug" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "time_zone" TEXT NOT NULL DEFAULT 'UTC',
    "language" TEXT NOT NULL DEFAULT 'en',
    "currency" TEXT NOT NULL DEFAULT 'EUR',
    "hostname" TEXT,
    "sample_data_loaded_at" TIMESTAMPTZ(3),
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updated_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "organizations_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "directory"."users" (
    "id" UUID NOT NULL,
    "organization_id" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "email" TEXT NOT NULL,
    "role" "directory"."role" NOT NULL,
    "language" TEXT,
    "is_active" BOOLEAN NOT NULL DEFAULT true,
    "password_hash" TEXT,
    "search_text" TEXT NOT NULL DEFAULT '',
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updated_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "users_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "directory"."invitations" (
    "id" UUID NOT NULL,
    "organization_id" UUID NOT NULL,
    "email" TEXT NOT NULL,
    "role" "directory"."role" NOT NULL,
    "token_hash" TEXT NOT NULL,
    "expires_at" TIMESTAMPTZ(3) NOT NULL,
    "invited_by_id" UUID,
    "search_text" TEXT NOT NULL DEFAULT '',
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updated_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "invitations_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "directory"."sessions" (
    "id" UUID NOT NULL,
    "organization_id" UUID NOT NULL,
    "user_id" UUID NOT NULL,
    "token_hash" TEXT NOT NULL,
    "expires_at" TIMESTAMPTZ(3) NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updated_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "sessions_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "directory"."password_resets" (
    "id" UUID NOT NULL,
    "organization_id" UUID NOT NULL,
    "user_id" UUID NOT NULL,
    "token_hash" TEXT NOT NULL,
    "expires_at" TIMESTAMPTZ(3) NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updated_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "password_resets_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "directory"."api_keys" (
    "id" UUID NOT NULL,
    "organization_id" UUID NOT NULL,
    "user_id" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "role" "directory"."role",
    "prefix" TEXT NOT NULL,
    "token_hash" TEXT NOT NULL,
    "expires_at" TIMESTAMPTZ(3),
    "last_used_at" TIMESTAMPTZ(3),
    "revoked_at" TIMESTAMPTZ(3),
    "search_text" TEXT NOT NULL DEFAULT '',
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updated_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "api_keys_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "knowledge"."articles" (
    "id" UUID NOT NULL,
    "organization_id" UUID NOT NULL,
    "title" TEXT NOT NULL,
    "slug" TEXT NOT NULL,
    "locale" TEXT NOT NULL,
    "excerpt" TEXT,
    "content" JSONB NOT NULL,
    "status" "knowledge"."article_status" NOT NULL DEFAULT 'DRAFT',
    "author_id" UUID,
    "published_at" TIMESTAMPTZ(3),
    "deleted_at" TIMESTAMPTZ(3),
    "search_vector" tsvector,
    "search_text" TEXT NOT NULL DEFAULT '',
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updated_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "articles_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "platform"."audit_entries" (
    "id" UUID NOT NULL,
    "organization_id" UUID NOT NULL,
    "entity_type" TEXT NOT NULL,
    "entity_id" UUID NOT NULL,
    "entity_label" TEXT NOT NULL,
    "action" TEXT NOT NULL,
    "actor_id" UUID,
    "api_key_id" UUID,
    "request_id" TEXT NOT NULL,
    "before" JSONB NOT NULL,
    "after" JSONB NOT NULL,
    "search_text" TEXT NOT NULL DEFAULT '',
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "audit_entries_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "platform"."idempotency_keys" (
    "id" UUID NOT NULL,
    "organization_id" UUID NOT NULL,
    "operation" TEXT NOT NULL,
    "key" TEXT NOT NULL,
    "fingerprint" TEXT NOT NULL,
    "result_id" UUID NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "idempotency_keys_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "platform"."files" (
    "id" UUID NOT NULL,
    "organization_id" UUID NOT NULL,
    "filename" TEXT NOT NULL,
    "content_type" TEXT NOT NULL,
    "size" INTEGER NOT NULL,
    "sha256" TEXT NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "files_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "platform"."outgoing_mails" (
    "id" UUID NOT NULL,
    "organization_id" UUID NOT NULL,
    "status" "platform"."outgoing_mail_status" NOT NULL DEFAULT 'WAITING',
    "sender_name" TEXT NOT NULL,
    "recipients" TEXT[],
    "subject" TEXT NOT NULL,
    "text" TEXT NOT NULL,
    "html" TEXT,
    "is_confidential" BOOLEAN NOT NULL DEFAULT false,
    "internet_message_id" TEXT NOT NULL,
    "references" TEXT[] DEFAULT ARRAY[]::TEXT[],
    "attempts" INTEGER NOT NULL DEFAULT 0,
    "last_error" TEXT,
    "sent_at" TIMESTAMPTZ(3),
    "search_text" TEXT NOT NULL DEFAULT '',
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updated_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "outgoing_mails_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "platform"."notifications" (
    "id" UUID NOT NULL,
    "organization_id" UUID NOT NULL,
    "user_id" UUID NOT NULL,
    "kind" TEXT NOT NULL,
    "title" TEXT NOT NULL,
    "entity_type" TEXT,
    "entity_id" UUID,
    "read_at" TIMESTAMPTZ(3),
    "search_text" TEXT NOT NULL DEFAULT '',
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updated_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "notifications_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "scheduling"."presences" (
    "id" UUID NOT NULL,
    "organization_id" UUID NOT NULL,
    "user_id" UUID NOT NULL,
    "status" "scheduling"."presence_status" NOT NULL,
    "message" TEXT,
    "last_seen_at" TIMESTAMPTZ(3) NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updated_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "presences_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "support"."incoming_mails" (
    "id" UUID NOT NULL,
    "organization_id" UUID NOT NULL,
    "fingerprint" TEXT NOT NULL,
    "raw_file_id" UUID NOT NULL,
    "kind" "support"."mail_kind" NOT NULL,
    "internet_message_id" TEXT,
    "sender_address" TEXT,
    "sender_name" TEXT,
    "subject" TEXT NOT NULL,
    "body" JSONB NOT NULL,
    "parse_error" TEXT,
    "ticket_id" UUID,
    "search_text" TEXT NOT NULL DEFAULT '',
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updated_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "incoming_mails_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "support"."attachments" (
    "id" UUID NOT NULL,
    "organization_id" UUID NOT NULL,
    "file_id" UUID NOT NULL,
    "incoming_mail_id" UUID,
    "ticket_id" UUID,
    "message_id" UUID,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updated_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "attachments_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "support"."ticket_statuses" (
    "id" UUID NOT NULL,
    "organization_id" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "color" TEXT,
    "position" INTEGER NOT NULL DEFAULT 0,
    "trigger" "support"."ticket_status_trigger",
    "search_text" TEXT NOT NULL DEFAULT '',
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updated_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "ticket_statuses_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "support"."ticket_priorities" (
    "id" UUID NOT NULL,
    "organization_id" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "color" TEXT,
    "position" INTEGER NOT NULL DEFAULT 0,
    "is_default" BOOLEAN NOT NULL DEFAULT false,
    "search_text" TEXT NOT NULL DEFAULT '',
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updated_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "ticket_priorities_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "support"."ticket_categories" (
    "id" UUID NOT NULL,
    "organization_id" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "position" INTEGER NOT NULL DEFAULT 0,
    "is_default" BOOLEAN NOT NULL DEFAULT false,
    "search_text" TEXT NOT NULL DEFAULT '',
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updated_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "ticket_categories_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "support"."tickets" (
    "id" UUID NOT NULL,
    "organization_id" UUID NOT NULL,
    "number" TEXT NOT NULL,
    "subject" TEXT NOT NULL,
    "body" JSONB NOT NULL,
    "origin" "support"."ticket_origin" NOT NULL,
    "is_open" BOOLEAN NOT NULL DEFAULT true,
    "customer_id" UUID,
    "contact_id" UUID,
    "assignee_id" UUID,
    "opened_by_id" UUID,
    "status_id" UUID,
    "priority_id" UUID,
    "category_id" UUID,
    "message_count" INTEGER NOT NULL DEFAULT 0,
    "last_message_at" TIMESTAMPTZ(3),
    "first_response_at" TIMESTAMPTZ(3),
    "closed_at" TIMESTAMPTZ(3),
    "search_text" TEXT NOT NULL DEFAULT '',
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updated_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "tickets_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "support"."messages" (
    "id" UUID NOT NULL,
    "organization_id" UUID NOT NULL,
    "ticket_id" UUID NOT NULL,
    "content" JSONB NOT NULL,
    "is_internal" BOOLEAN NOT NULL DEFAULT false,
    "author_id" UUID,
    "contact_id" UUID,
    "outgoing_mail_id" UUID,
    "search_text" TEXT NOT NULL DEFAULT '',
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updated_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "messages_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE UNIQUE INDEX "settings_organization_id_key" ON "billing"."settings"("organization_id");

-- CreateIndex
CREATE INDEX "accounts_search_text_idx" ON "billing"."accounts" USING GIN ("search_text" gin_trgm_ops);

-- CreateIndex
CREATE INDEX "accounts_organization_id_created_at_id_idx" ON "billing"."accounts"("organization_id", "created_at", "id");

-- CreateIndex
CREATE INDEX "accounts_organization_id_customer_id_idx" ON "billing"."accounts"("organization_id", "customer_id");

-- CreateIndex
CREATE UNIQUE INDEX "accounts_organization_id_id_key" ON "billing"."accounts"("organization_id", "id");

-- CreateIndex
CREATE UNIQUE INDEX "payment_methods_organization_id_name_key" ON "billing"."payment_methods"("organization_id", "name");

-- CreateIndex
CREATE INDEX "proformas_organization_id_created_at_id_idx" ON "billing"."proformas"("organization_id", "created_at", "id");

-- CreateIndex
CREATE INDEX "proformas_organization_id_billing_account_id_idx" ON "billing"."proformas"("organization_id", "billing_account_id");

-- CreateIndex
CREATE UNIQUE INDEX "proformas_organization_id_id_key" ON "billing"."proformas"("organization_id", "id");

-- CreateIndex
CREATE INDEX "proforma_lines_organization_id_proforma_id_idx" ON "billing"."proforma_lines"("organization_id", "proforma_id");

-- CreateIndex
CREATE UNIQUE INDEX "number_series_organization_id_name_key" ON "billing"."number_series"("organization_id", "name");

-- CreateIndex
CREATE INDEX "invoices_search_text_idx" ON "billing"."invoices" USING GIN ("search_text" gin_trgm_ops);

-- CreateIndex
CREATE INDEX "invoices_organization_id_created_at_id_idx" ON "billing"."invoices"("organization_id", "created_at", "id");

-- CreateIndex
CREATE INDEX "invoices_organization_id_billing_account_id_idx" ON "billing"."invoices"("organization_id", "billing_account_id");

-- CreateIndex
CREATE INDEX "invoices_organization_id_customer_id_idx" ON "billing"."invoices"("organization_id", "customer_id");

-- CreateIndex
CREATE UNIQUE INDEX "invoices_organization_id_id_key" ON "billing"."invoices"("organization_id", "id");

-- CreateIndex
CREATE UNIQUE INDEX "invoices_organization_id_number_key" ON "billing"."invoices"("organization_id", "number");

-- CreateIndex
CREATE UNIQUE INDEX "invoices_organization_id_proforma_id_key" ON "billing"."invoices"("organization_id", "proforma_id");

-- CreateIndex
CREATE INDEX "sales_organization_id_invoice_id_idx" ON "billing"."sales"("organization_id", "invoice_id");

-- CreateIndex
CREATE INDEX "ledger_entries_organization_id_customer_id_idx" ON "billing"."ledger_entries"("organization_id", "customer_id");

-- CreateIndex
CREATE INDEX "ledger_entries_organization_id_billing_account_id_idx" ON "billing"."ledger_entries"("organization_id", "billing_account_id");

-- CreateIndex
CREATE INDEX "ledger_entries_organization_id_invoice_id_idx" ON "billing"."ledger_entries"("organization_id", "invoice_id");

-- CreateIndex
CREATE INDEX "customers_search_text_idx" ON "directory"."customers" USING GIN ("search_text" gin_trgm_ops);

-- CreateIndex
CREATE INDEX "customers_organization_id_search_text_id_idx" ON "directory"."customers"("organization_id", "search_text", "id");

-- CreateIndex
CREATE INDEX "customers_organization_id_created_at_id_idx" ON "directory"."customers"("organization_id", "created_at", "id");

-- CreateIndex
CREATE INDEX "customers_mail_domains_idx" ON "directory"."customers" USING GIN ("mail_domains");

-- CreateIndex
CREATE UNIQUE INDEX "customers_organization_id_id_key" ON "directory"."customers"("organization_id", "id");

-- CreateIndex
CREATE INDEX "contacts_search_text_idx" ON "directory"."contacts" USING GIN ("search_text" gin_trgm_ops);

-- CreateIndex
CREATE INDEX "contacts_organization_id_search_text_id_idx" ON "directory"."contacts"("organization_id", "search_text", "id");

-- CreateIndex
CREATE INDEX "contacts_organization_id_created_at_id_idx" ON "directory"."contacts"("organization_id", "created_at", "id");

-- CreateIndex
CREATE INDEX "contacts_organization_id_customer_id_idx" ON "directory"."contacts"("organization_id", "customer_id");

-- CreateIndex
CREATE UNIQUE INDEX "contacts_organization_id_id_key" ON "directory"."contacts"("organization_id", "id");

-- CreateIndex
CREATE UNIQUE INDEX "contacts_organization_id_email_key" ON "directory"."contacts"("organization_id", "email");

-- CreateIndex
CREATE UNIQUE INDEX "organizations_slug_key" ON "directory"."organizations"("slug");

-- CreateIndex
CREATE UNIQUE INDEX "organizations_hostname_key" ON "directory"."organizations"("hostname");

-- CreateIndex
CREATE INDEX "users_email_idx" ON "directory"."users"("email");

-- CreateIndex
CREATE UNIQUE INDEX "users_organization_id_id_key" ON "directory"."users"("organization_id", "id");

-- CreateIndex
CREATE UNIQUE INDEX "users_organization_id_email_key" ON "directory"."users"("organization_id", "email");

-- CreateIndex
CREATE UNIQUE INDEX "invitations_token_hash_key" ON "directory"."invitations"("token_hash");

-- CreateIndex
CREATE INDEX "invitations_organization_id_invited_by_id_idx" ON "directory"."invitations"("organization_id", "invited_by_id");

-- CreateIndex
CREATE UNIQUE INDEX "invitations_organization_id_email_key" ON "directory"."invitations"("organization_id", "email");

-- CreateIndex
CREATE UNIQUE INDEX "sessions_token_hash_key" ON "directory"."sessions"("token_hash");

-- CreateIndex
CREATE INDEX "sessions_organization_id_user_id_idx" ON "directory"."sessions"("organization_id", "user_id");

-- CreateIndex
CREATE UNIQUE INDEX "password_resets_token_hash_key" ON "directory"."password_resets"("token_hash");

-- CreateIndex
CREATE INDEX "password_resets_organization_id_user_id_idx" ON "directory"."password_resets"("organization_id", "user_id");

-- CreateIndex
CREATE UNIQUE INDEX "api_keys_token_hash_key" ON "directory"."api_keys"("token_hash");

-- CreateIndex
CREATE INDEX "api_keys_organization_id_user_id_idx" ON "directory"."api_keys"("organization_id", "user_id");

-- CreateIndex
CREATE INDEX "articles_organization_id_updated_at_id_idx" ON "knowledge"."articles"("organization_id", "updated_at", "id");

-- CreateIndex
CREATE INDEX "articles_search_vector_idx" ON "knowledge"."articles" USING GIN ("search_vector");

-- CreateIndex
CREATE INDEX "articles_organization_id_author_id_idx" ON "knowledge"."articles"("organization_id", "author_id");

-- CreateIndex
CREATE UNIQUE INDEX "articles_organization_id_slug_locale_key" ON "knowledge"."articles"("organization_id", "slug", "locale");

-- CreateIndex
CREATE INDEX "audit_entries_organization_id_created_at_id_idx" ON "platform"."audit_entries"("organization_id", "created_at", "id");

-- CreateIndex
CREATE INDEX "audit_entries_organization_id_entity_id_created_at_idx" ON "platform"."audit_entries"("organization_id", "entity_id", "created_at");

-- CreateIndex
CREATE INDEX "audit_entries_organization_id_actor_id_created_at_idx" ON "platform"."audit_entries"("organization_id", "actor_id", "created_at");

-- CreateIndex
CREATE UNIQUE INDEX "idempotency_keys_organization_id_operation_key_key" ON "platform"."idempotency_keys"("organization_id", "operation", "key");

-- CreateIndex
CREATE UNIQUE INDEX "files_organization_id_id_key" ON "platform"."files"("organization_id", "id");

-- CreateIndex
CREATE INDEX "outgoing_mails_organization_id_created_at_id_idx" ON "platform"."outgoing_mails"("organization_id", "created_at", "id");

-- CreateIndex
CREATE INDEX "outgoing_mails_organization_id_internet_message_id_idx" ON "platform"."outgoing_mails"("organization_id", "internet_message_id");

-- CreateIndex
CREATE INDEX "outgoing_mails_status_idx" ON "platform"."outgoing_mails"("status");

-- CreateIndex
CREATE UNIQUE INDEX "outgoing_mails_organization_id_id_key" ON "platform"."outgoing_mails"("organization_id", "id");

-- CreateIndex
CREATE INDEX "notifications_organization_id_user_id_idx" ON "platform"."notifications"("organization_id", "user_id");

-- CreateIndex
CREATE UNIQUE INDEX "presences_organization_id_user_id_key" ON "scheduling"."presences"("organization_id", "user_id");

-- CreateIndex
CREATE INDEX "incoming_mails_organization_id_internet_message_id_idx" ON "support"."incoming_mails"("organization_id", "internet_message_id");

-- CreateIndex
CREATE INDEX "incoming_mails_organization_id_created_at_id_idx" ON "support"."incoming_mails"("organization_id", "created_at", "id");

-- CreateIndex
CREATE INDEX "incoming_mails_organization_id_raw_file_id_idx" ON "support"."incoming_mails"("organization_id", "raw_file_id");

-- CreateIndex
CREATE INDEX "incoming_mails_organization_id_ticket_id_idx" ON "support"."incoming_mails"("organization_id", "ticket_id");

-- CreateIndex
CREATE UNIQUE INDEX "incoming_mails_organization_id_id_key" ON "support"."incoming_mails"("organization_id", "id");

-- CreateIndex
CREATE UNIQUE INDEX "incoming_mails_organization_id_fingerprint_key" ON "support"."incoming_mails"("organization_id", "fingerprint");

-- CreateIndex
CREATE INDEX "attachments_organization_id_file_id_idx" ON "support"."attachments"("organization_id", "file_id");

-- CreateIndex
CREATE INDEX "attachments_organization_id_incoming_mail_id_idx" ON "support"."attachments"("organization_id", "incoming_mail_id");

-- CreateIndex
CREATE INDEX "attachments_organization_id_ticket_id_idx" ON "support"."attachments"("organization_id", "ticket_id");

-- CreateIndex
CREATE INDEX "attachments_organization_id_message_id_idx" ON "support"."attachments"("organization_id", "message_id");

-- CreateIndex
CREATE UNIQUE INDEX "ticket_statuses_organization_id_id_key" ON "support"."ticket_statuses"("organization_id", "id");

-- CreateIndex
CREATE UNIQUE INDEX "ticket_statuses_organization_id_name_key" ON "support"."ticket_statuses"("organization_id", "name");

-- CreateIndex
CREATE UNIQUE INDEX "ticket_statuses_organization_id_trigger_key" ON "support"."ticket_statuses"("organization_id", "trigger");

-- CreateIndex
CREATE UNIQUE INDEX "ticket_priorities_organization_id_id_key" ON "support"."ticket_priorities"("organization_id", "id");

-- CreateIndex
CREATE UNIQUE INDEX "ticket_priorities_organization_id_name_key" ON "support"."ticket_priorities"("organization_id", "name");

-- CreateIndex
CREATE UNIQUE INDEX "ticket_categories_organization_id_id_key" ON "support"."ticket_categories"("organization_id", "id");

-- CreateIndex
CREATE UNIQUE INDEX "ticket_categories_organization_id_name_key" ON "support"."ticket_categories"("organization_id", "name");

-- CreateIndex
CREATE INDEX "tickets_search_text_idx" ON "support"."tickets" USING GIN ("search_text" gin_trgm_ops);

-- CreateIndex
CREATE INDEX "tickets_organization_id_created_at_id_idx" ON "support"."tickets"("organization_id", "created_at", "id");

-- CreateIndex
CREATE INDEX "tickets_organization_id_updated_at_id_idx" ON "support"."tickets"("organization_id", "updated_at", "id");

-- CreateIndex
CREATE INDEX "tickets_organization_id_is_open_updated_at_id_idx" ON "support"."tickets"("organization_id", "is_open", "updated_at", "id");

-- CreateIndex
CREATE INDEX "tickets_organization_id_customer_id_idx" ON "support"."tickets"("organization_id", "customer_id");

-- CreateIndex
CREATE INDEX "tickets_organization_id_contact_id_idx" ON "support"."tickets"("organization_id", "contact_id");

-- CreateIndex
CREATE INDEX "tickets_organization_id_assignee_id_idx" ON "support"."tickets"("organization_id", "assignee_id");

-- CreateIndex
CREATE INDEX "tickets_organization_id_opened_by_id_idx" ON "support"."tickets"("organization_id", "opened_by_id");

-- CreateIndex
CREATE INDEX "tickets_organization_id_status_id_idx" ON "support"."tickets"("organization_id", "status_id");

-- CreateIndex
CREATE INDEX "tickets_organization_id_priority_id_idx" ON "support"."tickets"("organization_id", "priority_id");

-- CreateIndex
CREATE INDEX "tickets_organization_id_category_id_idx" ON "support"."tickets"("organization_id", "category_id");

-- CreateIndex
CREATE UNIQUE INDEX "tickets_organization_id_id_key" ON "support"."tickets"("organization_id", "id");

-- CreateIndex
CREATE UNIQUE INDEX "tickets_organization_id_number_key" ON "support"."tickets"("organization_id", "number");

-- CreateIndex
CREATE INDEX "messages_search_text_idx" ON "support"."messages" USING GIN ("search_text" gin_trgm_ops);

-- CreateIndex
CREATE INDEX "messages_organization_id_created_at_id_idx" ON "support"."messages"("organization_id", "created_at", "id");

-- CreateIndex
CREATE INDEX "messages_organization_id_ticket_id_idx" ON "support"."messages"("organization_id", "ticket_id");

-- CreateIndex
CREATE INDEX "messages_organization_id_author_id_idx" ON "support"."messages"("organization_id", "author_id");

-- CreateIndex
CREATE INDEX "messages_organization_id_contact_id_idx" ON "support"."messages"("organization_id", "contact_id");

-- CreateIndex
CREATE INDEX "messages_organization_id_outgoing_mail_id_idx" ON "support"."messages"("organization_id", "outgoing_mail_id");

-- CreateIndex
CREATE UNIQUE INDEX "messages_organization_id_id_key" ON "support"."messages"("organization_id", "id");

-- AddForeignKey
ALTER TABLE "billing"."settings" ADD CONSTRAINT "settings_organization_id_fkey" FOREIGN KEY ("organization_id") REFERENCES "directory"."organizations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "billing"."accounts" ADD CONSTRAINT "accounts_organization_id_fkey" FOREIGN KEY ("organization_id") REFERENCES "directory"."organizations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "billing"."accounts" ADD CONSTRAINT "accounts_organization_id_customer_id_fkey" FOREIGN KEY ("organization_id", "customer_id") REFERENCES "directory"."customers"("organization_id", "id") ON DELETE RESTRICT ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "billing"."payment_methods" ADD CONSTRAINT "payment_methods_organization_id_fkey" FOREIGN KEY ("organization_id") REFERENCES "directory"."organizations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "billing"."proformas" ADD CONSTRAINT "proformas_organization_id_fkey" FOREIGN KEY ("organization_id") REFERENCES "directory"."organizations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "billing"."proformas" ADD CONSTRAINT "proformas_organization_id_billing_account_id_fkey" FOREIGN KEY ("organization_id", "billing_account_id") REFERENCES "billing"."accounts"("organization_id", "id") ON DELETE RESTRICT ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "billing"."proforma_lines" ADD CONSTRAINT "proforma_lines_organization_id_fkey" FOREIGN KEY ("organization_id") REFERENCES "directory"."organizations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "billing"."proforma_lines" ADD CONSTRAINT "proforma_lines_organization_id_proforma_id_fkey" FOREIGN KEY ("organization_id", "proforma_id") REFERENCES "billing"."proformas"("organization_id", "id") ON DELETE CASCADE ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "billing"."number_series" ADD CONSTRAINT "number_series_organization_id_fkey" FOREIGN KEY ("organization_id") REFERENCES "directory"."organizations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "billing"."invoices" ADD CONSTRAINT "invoices_organization_id_fkey" FOREIGN KEY ("organization_id") REFERENCES "directory"."organizations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "billing"."invoices" ADD CONSTRAINT "invoices_organization_id_proforma_id_fkey" FOREIGN KEY ("organization_id", "proforma_id") REFERENCES "billing"."proformas"("organization_id", "id") ON DELETE RESTRICT ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "billing"."invoices" ADD CONSTRAINT "invoices_organization_id_billing_account_id_fkey" FOREIGN KEY ("organization_id", "billing_account_id") REFERENCES "billing"."accounts"("organization_id", "id") ON DELETE RESTRICT ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "billing"."invoices" ADD CONSTRAINT "invoices_organization_id_customer_id_fkey" FOREIGN KEY ("organization_id", "customer_id") REFERENCES "directory"."customers"("organization_id", "id") ON DELETE RESTRICT ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "billing"."sales" ADD CONSTRAINT "sales_organization_id_fkey" FOREIGN KEY ("organization_id") REFERENCES "directory"."organizations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "billing"."sales" ADD CONSTRAINT "sales_organization_id_invoice_id_fkey" FOREIGN KEY ("organization_id", "invoice_id") REFERENCES "billing"."invoices"("organization_id", "id") ON DELETE RESTRICT ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "billing"."ledger_entries" ADD CONSTRAINT "ledger_entries_organization_id_fkey" FOREIGN KEY ("organization_id") REFERENCES "directory"."organizations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "billing"."ledger_entries" ADD CONSTRAINT "ledger_entries_organization_id_customer_id_fkey" FOREIGN KEY ("organization_id", "customer_id") REFERENCES "directory"."customers"("organization_id", "id") ON DELETE RESTRICT ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "billing"."ledger_entries" ADD CONSTRAINT "ledger_entries_organization_id_billing_account_id_fkey" FOREIGN KEY ("organization_id", "billing_account_id") REFERENCES "billing"."accounts"("organization_id", "id") ON DELETE RESTRICT ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "billing"."ledger_entries" ADD CONSTRAINT "ledger_entries_organization_id_invoice_id_fkey" FOREIGN KEY ("organization_id", "invoice_id") REFERENCES "billing"."invoices"("organization_id", "id") ON DELETE RESTRICT ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "directory"."customers" ADD CONSTRAINT "customers_organization_id_fkey" FOREIGN KEY ("organization_id") REFERENCES "directory"."organizations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "directory"."contacts" ADD CONSTRAINT "contacts_organization_id_fkey" FOREIGN KEY ("organization_id") REFERENCES "directory"."organizations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "directory"."contacts" ADD CONSTRAINT "contacts_organization_id_customer_id_fkey" FOREIGN KEY ("organization_id", "customer_id") REFERENCES "directory"."customers"("organization_id", "id") ON DELETE RESTRICT ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "directory"."users" ADD CONSTRAINT "users_organization_id_fkey" FOREIGN KEY ("organization_id") REFERENCES "directory"."organizations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "directory"."invitations" ADD CONSTRAINT "invitations_organization_id_fkey" FOREIGN KEY ("organization_id") REFERENCES "directory"."organizations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "directory"."invitations" ADD CONSTRAINT "invitations_organization_id_invited_by_id_fkey" FOREIGN KEY ("organization_id", "invited_by_id") REFERENCES "directory"."users"("organization_id", "id") ON DELETE RESTRICT ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "directory"."sessions" ADD CONSTRAINT "sessions_organization_id_fkey" FOREIGN KEY ("organization_id") REFERENCES "directory"."organizations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "directory"."sessions" ADD CONSTRAINT "sessions_organization_id_user_id_fkey" FOREIGN KEY ("organization_id", "user_id") REFERENCES "directory"."users"("organization_id", "id") ON DELETE CASCADE ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "directory"."password_resets" ADD CONSTRAINT "password_resets_organization_id_fkey" FOREIGN KEY ("organization_id") REFERENCES "directory"."organizations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "directory"."password_resets" ADD CONSTRAINT "password_resets_organization_id_user_id_fkey" FOREIGN KEY ("organization_id", "user_id") REFERENCES "directory"."users"("organization_id", "id") ON DELETE CASCADE ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "directory"."api_keys" ADD CONSTRAINT "api_keys_organization_id_fkey" FOREIGN KEY ("organization_id") REFERENCES "directory"."organizations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "directory"."api_keys" ADD CONSTRAINT "api_keys_organization_id_user_id_fkey" FOREIGN KEY ("organization_id", "user_id") REFERENCES "directory"."users"("organization_id", "id") ON DELETE CASCADE ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "knowledge"."articles" ADD CONSTRAINT "articles_organization_id_fkey" FOREIGN KEY ("organization_id") REFERENCES "directory"."organizations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "knowledge"."articles" ADD CONSTRAINT "articles_organization_id_author_id_fkey" FOREIGN KEY ("organization_id", "author_id") REFERENCES "directory"."users"("organization_id", "id") ON DELETE RESTRICT ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "platform"."audit_entries" ADD CONSTRAINT "audit_entries_organization_id_fkey" FOREIGN KEY ("organization_id") REFERENCES "directory"."organizations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "platform"."idempotency_keys" ADD CONSTRAINT "idempotency_keys_organization_id_fkey" FOREIGN KEY ("organization_id") REFERENCES "directory"."organizations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "platform"."files" ADD CONSTRAINT "files_organization_id_fkey" FOREIGN KEY ("organization_id") REFERENCES "directory"."organizations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "platform"."outgoing_mails" ADD CONSTRAINT "outgoing_mails_organization_id_fkey" FOREIGN KEY ("organization_id") REFERENCES "directory"."organizations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "platform"."notifications" ADD CONSTRAINT "notifications_organization_id_fkey" FOREIGN KEY ("organization_id") REFERENCES "directory"."organizations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "platform"."notifications" ADD CONSTRAINT "notifications_organization_id_user_id_fkey" FOREIGN KEY ("organization_id", "user_id") REFERENCES "directory"."users"("organization_id", "id") ON DELETE CASCADE ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "scheduling"."presences" ADD CONSTRAINT "presences_organization_id_fkey" FOREIGN KEY ("organization_id") REFERENCES "directory"."organizations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "scheduling"."presences" ADD CONSTRAINT "presences_organization_id_user_id_fkey" FOREIGN KEY ("organization_id", "user_id") REFERENCES "directory"."users"("organization_id", "id") ON DELETE CASCADE ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "support"."incoming_mails" ADD CONSTRAINT "incoming_mails_organization_id_fkey" FOREIGN KEY ("organization_id") REFERENCES "directory"."organizations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "support"."incoming_mails" ADD CONSTRAINT "incoming_mails_organization_id_raw_file_id_fkey" FOREIGN KEY ("organization_id", "raw_file_id") REFERENCES "platform"."files"("organization_id", "id") ON DELETE RESTRICT ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "support"."incoming_mails" ADD CONSTRAINT "incoming_mails_organization_id_ticket_id_fkey" FOREIGN KEY ("organization_id", "ticket_id") REFERENCES "support"."tickets"("organization_id", "id") ON DELETE CASCADE ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "support"."attachments" ADD CONSTRAINT "attachments_organization_id_fkey" FOREIGN KEY ("organization_id") REFERENCES "directory"."organizations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "support"."attachments" ADD CONSTRAINT "attachments_organization_id_file_id_fkey" FOREIGN KEY ("organization_id", "file_id") REFERENCES "platform"."files"("organization_id", "id") ON DELETE RESTRICT ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "support"."attachments" ADD CONSTRAINT "attachments_organization_id_incoming_mail_id_fkey" FOREIGN KEY ("organization_id", "incoming_mail_id") REFERENCES "support"."incoming_mails"("organization_id", "id") ON DELETE CASCADE ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "support"."attachments" ADD CONSTRAINT "attachments_organization_id_ticket_id_fkey" FOREIGN KEY ("organization_id", "ticket_id") REFERENCES "support"."tickets"("organization_id", "id") ON DELETE CASCADE ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "support"."attachments" ADD CONSTRAINT "attachments_organization_id_message_id_fkey" FOREIGN KEY ("organization_id", "message_id") REFERENCES "support"."messages"("organization_id", "id") ON DELETE CASCADE ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "support"."ticket_statuses" ADD CONSTRAINT "ticket_statuses_organization_id_fkey" FOREIGN KEY ("organization_id") REFERENCES "directory"."organizations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "support"."ticket_priorities" ADD CONSTRAINT "ticket_priorities_organization_id_fkey" FOREIGN KEY ("organization_id") REFERENCES "directory"."organizations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "support"."ticket_categories" ADD CONSTRAINT "ticket_categories_organization_id_fkey" FOREIGN KEY ("organization_id") REFERENCES "directory"."organizations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "support"."tickets" ADD CONSTRAINT "tickets_organization_id_fkey" FOREIGN KEY ("organization_id") REFERENCES "directory"."organizations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "support"."tickets" ADD CONSTRAINT "tickets_organization_id_customer_id_fkey" FOREIGN KEY ("organization_id", "customer_id") REFERENCES "directory"."customers"("organization_id", "id") ON DELETE RESTRICT ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "support"."tickets" ADD CONSTRAINT "tickets_organization_id_contact_id_fkey" FOREIGN KEY ("organization_id", "contact_id") REFERENCES "directory"."contacts"("organization_id", "id") ON DELETE RESTRICT ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "support"."tickets" ADD CONSTRAINT "tickets_organization_id_assignee_id_fkey" FOREIGN KEY ("organization_id", "assignee_id") REFERENCES "directory"."users"("organization_id", "id") ON DELETE RESTRICT ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "support"."tickets" ADD CONSTRAINT "tickets_organization_id_opened_by_id_fkey" FOREIGN KEY ("organization_id", "opened_by_id") REFERENCES "directory"."users"("organization_id", "id") ON DELETE RESTRICT ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "support"."tickets" ADD CONSTRAINT "tickets_organization_id_status_id_fkey" FOREIGN KEY ("organization_id", "status_id") REFERENCES "support"."ticket_statuses"("organization_id", "id") ON DELETE RESTRICT ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "support"."tickets" ADD CONSTRAINT "tickets_organization_id_priority_id_fkey" FOREIGN KEY ("organization_id", "priority_id") REFERENCES "support"."ticket_priorities"("organization_id", "id") ON DELETE RESTRICT ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "support"."tickets" ADD CONSTRAINT "tickets_organization_id_category_id_fkey" FOREIGN KEY ("organization_id", "category_id") REFERENCES "support"."ticket_categories"("organization_id", "id") ON DELETE RESTRICT ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "support"."messages" ADD CONSTRAINT "messages_organization_id_fkey" FOREIGN KEY ("organization_id") REFERENCES "directory"."organizations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "support"."messages" ADD CONSTRAINT "messages_organization_id_ticket_id_fkey" FOREIGN KEY ("organization_id", "ticket_id") REFERENCES "support"."tickets"("organization_id", "id") ON DELETE CASCADE ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "support"."messages" ADD CONSTRAINT "messages_organization_id_author_id_fkey" FOREIGN KEY ("organization_id", "author_id") REFERENCES "directory"."users"("organization_id", "id") ON DELETE RESTRICT ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "support"."messages" ADD CONSTRAINT "messages_organization_id_contact_id_fkey" FOREIGN KEY ("organization_id", "contact_id") REFERENCES "directory"."contacts"("organization_id", "id") ON DELETE RESTRICT ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "support"."messages" ADD CONSTRAINT "messages_organization_id_outgoing_mail_id_fkey" FOREIGN KEY ("organization_id", "outgoing_mail_id") REFERENCES "platform"."outgoing_mails"("organization_id", "id") ON DELETE RESTRICT ON UPDATE NO ACTION;
