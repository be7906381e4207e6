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
CREATE TYPE "platform"."delivery_event_kind" AS ENUM ('DELIVERED', 'OPENED', 'CLICKED', 'DELAYED', 'FAILED', 'BOUNCED', 'COMPLAINED', 'SUPPRESSED');

-- CreateEnum
CREATE TYPE "platform"."delivery_event_source" AS ENUM ('OUTBOX', 'MAILGUN', 'API', 'MAIL');

-- CreateEnum
CREATE TYPE "platform"."suppression_cause" AS ENUM ('BOUNCE', 'COMPLAINT');

-- CreateEnum
CREATE TYPE "platform"."outgoing_mail_status" AS ENUM ('WAITING', 'SENT', 'FAILED', 'WITHHELD');

-- CreateEnum
CREATE TYPE "scheduling"."presence_status" AS ENUM ('ONLINE', 'AWAY', 'BUSY', 'OFFLINE');

-- CreateEnum
CREATE TYPE "scheduling"."reminder_status" AS ENUM ('PENDING', 'SNOOZED', 'SENT', 'CANCELLED');

-- CreateEnum
CREATE TYPE "scheduling"."scheduled_message_status" AS ENUM ('SCHEDULED', 'SENT', 'CANCELLED', 'FAILED');

-- CreateEnum
CREATE TYPE "support"."automation_event" AS ENUM ('TICKET_CREATED', 'TICKET_UPDATED', 'TICKET_ASSIGNED', 'TICKET_CLOSED', 'CUSTOMER_MESSAGE', 'AGENT_MESSAGE');

-- CreateEnum
CREATE TYPE "support"."ticket_status_trigger" AS ENUM ('TICKET_OPENED', 'AGENT_REPLIED', 'CUSTOMER_REPLIED');

-- CreateEnum
CREATE TYPE "support"."points_entry_kind" AS ENUM ('INITIAL', 'TOP_UP', 'ADJUSTMENT', 'RENEWAL', 'USAGE');

-- CreateEnum
CREATE TYPE "support"."mail_kind" AS ENUM ('MESSAGE', 'AUTO_REPLY', 'BOUNCE', 'COMPLAINT');

-- CreateEnum
CREATE TYPE "support"."incoming_mail_status" AS ENUM ('QUEUED', 'FILED', 'ATTACHED');

-- CreateEnum
CREATE TYPE "support"."queue_reason" AS ENUM ('UNKNOWN_SENDER', 'CLOSED_TICKET', 'UNREADABLE', 'AUTOMATIC', 'OWN_MAIL', 'TOO_MANY');

-- CreateEnum
CREATE TYPE "support"."mail_intake" AS ENUM ('API', 'IMAP', 'MAILGUN');

-- CreateEnum
CREATE TYPE "support"."mail_transport" AS ENUM ('SERVER', 'SMTP', 'MAILGUN');

-- CreateEnum
CREATE TYPE "support"."mail_security" AS ENUM ('TLS', 'STARTTLS', 'NONE');

-- CreateEnum
CREATE TYPE "support"."mailgun_region" AS ENUM ('US', 'EU');

-- CreateEnum
CREATE TYPE "support"."message_kind" AS ENUM ('COMMENT', 'NOTE', 'EMAIL', 'SMS');

-- CreateEnum
CREATE TYPE "support"."service_notice" AS ENUM ('FIRST_RESPONSE_AT_RISK', 'FIRST_RESPONSE_BREACHED', 'RESOLUTION_AT_RISK', 'RESOLUTION_BREACHED');

-- CreateEnum
CREATE TYPE "support"."team_report_frequency" AS ENUM ('OFF', 'DAILY', 'WEEKLY');

-- CreateEnum
CREATE TYPE "support"."sms_status" AS ENUM ('WAITING', 'SENDING', 'SENT', 'DELIVERED', 'FAILED', 'UNKNOWN', 'WITHHELD');

-- CreateEnum
CREATE TYPE "support"."team_assignment" AS ENUM ('MANUAL', 'IN_TURN', 'LOWEST_LOAD');

-- CreateEnum
CREATE TYPE "support"."origin" AS ENUM ('BACK_OFFICE', 'API', 'MAIL', 'SYSTEM');

-- CreateEnum
CREATE TYPE "support"."time_rounding" AS ENUM ('UP', 'NEAREST', 'DOWN');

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
    "default_delay_in_days" INTEGER NOT NULL DEFAULT 30,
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
    "word_count" INTEGER NOT NULL,
    "search_text" TEXT NOT NULL DEFAULT '',
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updated_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "articles_pkey" PRIMARY KEY ("id")
);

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

-- CreateTable
CREATE TABLE "platform"."delivery_events" (
    "id" UUID NOT NULL,
    "organization_id" UUID NOT NULL,
    "outgoing_mail_id" UUID NOT NULL,
    "fingerprint" TEXT NOT NULL,
    "recipient" TEXT NOT NULL,
    "kind" "platform"."delivery_event_kind" NOT NULL,
    "source" "platform"."delivery_event_source" NOT NULL,
    "reason" TEXT,
    "occurred_at" TIMESTAMPTZ(3) NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "delivery_events_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "platform"."suppressed_addresses" (
    "id" UUID NOT NULL,
    "organization_id" UUID NOT NULL,
    "address" TEXT NOT NULL,
    "cause" "platform"."suppression_cause" NOT NULL,
    "reason" TEXT,
    "outgoing_mail_id" UUID NOT NULL,
    "lifted_at" TIMESTAMPTZ(3),
    "search_text" TEXT NOT NULL DEFAULT '',
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updated_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "suppressed_addresses_pkey" PRIMARY KEY ("id")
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
    "cause" TEXT,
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
    "is_automatic" BOOLEAN NOT NULL DEFAULT false,
    "is_confidential" BOOLEAN NOT NULL DEFAULT false,
    "internet_message_id" TEXT NOT NULL,
    "references" TEXT[] DEFAULT ARRAY[]::TEXT[],
    "attachments" JSONB NOT NULL DEFAULT '[]',
    "attempts" INTEGER NOT NULL DEFAULT 0,
    "last_error" TEXT,
    "sent_at" TIMESTAMPTZ(3),
    "sender_address" TEXT,
    "reply_to" TEXT,
    "cc" TEXT[] DEFAULT ARRAY[]::TEXT[],
    "ignores_suppression" BOOLEAN NOT NULL DEFAULT false,
    "handed_over_at" TIMESTAMPTZ(3),
    "mailbox_id" UUID,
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
    "chosen_status" "scheduling"."presence_status" NOT NULL DEFAULT 'ONLINE',
    "last_heartbeat_at" TIMESTAMPTZ(3),
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updated_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "presences_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "scheduling"."reminders" (
    "id" UUID NOT NULL,
    "organization_id" UUID NOT NULL,
    "ticket_id" UUID,
    "user_id" UUID NOT NULL,
    "note" TEXT,
    "status" "scheduling"."reminder_status" NOT NULL DEFAULT 'PENDING',
    "remind_at" TIMESTAMPTZ(3) NOT NULL,
    "snoozed_until" TIMESTAMPTZ(3),
    "due_at" TIMESTAMPTZ(3) NOT NULL,
    "sent_at" TIMESTAMPTZ(3),
    "search_text" TEXT NOT NULL DEFAULT '',
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updated_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "reminders_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "scheduling"."scheduled_messages" (
    "id" UUID NOT NULL,
    "organization_id" UUID NOT NULL,
    "ticket_id" UUID,
    "author_id" UUID NOT NULL,
    "content" JSONB NOT NULL,
    "is_internal" BOOLEAN NOT NULL DEFAULT false,
    "close" BOOLEAN NOT NULL DEFAULT false,
    "parent_id" UUID,
    "recipient_id" UUID,
    "cc" TEXT[] DEFAULT ARRAY[]::TEXT[],
    "attachment_ids" UUID[] DEFAULT ARRAY[]::UUID[],
    "notify_contacts" BOOLEAN NOT NULL DEFAULT true,
    "notify_assignee" BOOLEAN NOT NULL DEFAULT false,
    "notify_team" BOOLEAN NOT NULL DEFAULT false,
    "notify_sales" BOOLEAN NOT NULL DEFAULT false,
    "send_at" TIMESTAMPTZ(3) NOT NULL,
    "cancel_on_reply_after" TIMESTAMPTZ(3),
    "status" "scheduling"."scheduled_message_status" NOT NULL DEFAULT 'SCHEDULED',
    "is_cancelled_by_customer" BOOLEAN NOT NULL DEFAULT false,
    "error" TEXT,
    "sent_at" TIMESTAMPTZ(3),
    "message_id" UUID,
    "search_text" TEXT NOT NULL DEFAULT '',
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updated_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "scheduled_messages_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "scheduling"."schedules" (
    "id" UUID NOT NULL,
    "organization_id" UUID NOT NULL,
    "time_zone" TEXT NOT NULL,
    "shifts" JSONB NOT NULL,
    "user_id" UUID NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updated_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "schedules_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "scheduling"."schedule_overrides" (
    "id" UUID NOT NULL,
    "organization_id" UUID NOT NULL,
    "date" DATE NOT NULL,
    "start_time" TEXT,
    "end_time" TEXT,
    "reason" TEXT,
    "schedule_id" UUID NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updated_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "schedule_overrides_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "support"."attachments" (
    "id" UUID NOT NULL,
    "organization_id" UUID NOT NULL,
    "filename" TEXT NOT NULL,
    "description" TEXT,
    "message_id" UUID,
    "ticket_id" UUID,
    "incoming_mail_id" UUID,
    "file_id" UUID NOT NULL,
    "uploaded_by_id" UUID,
    "search_text" TEXT NOT NULL DEFAULT '',
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updated_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "attachments_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "support"."automation_rules" (
    "id" UUID NOT NULL,
    "organization_id" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "event" "support"."automation_event" NOT NULL,
    "is_enabled" BOOLEAN NOT NULL DEFAULT true,
    "position" INTEGER NOT NULL DEFAULT 0,
    "conditions" JSONB NOT NULL DEFAULT '[]',
    "actions" JSONB NOT NULL,
    "last_error" TEXT,
    "last_error_at" TIMESTAMPTZ(3),
    "search_text" TEXT NOT NULL DEFAULT '',
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updated_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "automation_rules_pkey" PRIMARY KEY ("id")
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
CREATE TABLE "support"."ticket_sub_categories" (
    "id" UUID NOT NULL,
    "organization_id" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "position" INTEGER NOT NULL DEFAULT 0,
    "is_default" BOOLEAN NOT NULL DEFAULT false,
    "category_id" UUID NOT NULL,
    "priority_id" UUID,
    "search_text" TEXT NOT NULL DEFAULT '',
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updated_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "ticket_sub_categories_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "support"."contract_types" (
    "id" UUID NOT NULL,
    "organization_id" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "description" TEXT,
    "search_text" TEXT NOT NULL DEFAULT '',
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updated_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "contract_types_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "support"."contracts" (
    "id" UUID NOT NULL,
    "organization_id" UUID NOT NULL,
    "customer_id" UUID NOT NULL,
    "type_id" UUID,
    "name" TEXT NOT NULL,
    "signed_on" DATE,
    "starts_on" DATE,
    "ends_on" DATE,
    "initial_points" DECIMAL(24,6) NOT NULL,
    "original_points" DECIMAL(24,6) NOT NULL,
    "alert_points" DECIMAL(24,6),
    "alert_addresses" TEXT[] DEFAULT ARRAY[]::TEXT[],
    "is_alert_armed" BOOLEAN NOT NULL DEFAULT true,
    "last_alerted_at" TIMESTAMPTZ(3),
    "renewal_points" DECIMAL(24,6),
    "renewal_months" INTEGER,
    "remaining_points" DECIMAL(24,6) NOT NULL DEFAULT 0,
    "total_points" DECIMAL(24,6) NOT NULL DEFAULT 0,
    "points_added_since_renewal" DECIMAL(24,6) NOT NULL DEFAULT 0,
    "last_renewed_at" TIMESTAMPTZ(3),
    "entry_count" INTEGER NOT NULL DEFAULT 0,
    "search_text" TEXT NOT NULL DEFAULT '',
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updated_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "contracts_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "support"."contract_shares" (
    "id" UUID NOT NULL,
    "organization_id" UUID NOT NULL,
    "contract_id" UUID NOT NULL,
    "customer_id" UUID NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "contract_shares_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "support"."points_entries" (
    "id" UUID NOT NULL,
    "organization_id" UUID NOT NULL,
    "contract_id" UUID NOT NULL,
    "position" INTEGER NOT NULL,
    "kind" "support"."points_entry_kind" NOT NULL,
    "points" DECIMAL(24,6) NOT NULL,
    "balance" DECIMAL(24,6) NOT NULL,
    "note" TEXT,
    "minutes" INTEGER,
    "minutes_per_point" INTEGER,
    "ticket_id" UUID,
    "ticket_number" TEXT,
    "time_segment_id" UUID,
    "author_id" UUID,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "points_entries_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "support"."daily_points_summaries" (
    "id" UUID NOT NULL,
    "organization_id" UUID NOT NULL,
    "contract_id" UUID NOT NULL,
    "day" DATE NOT NULL,
    "minutes" INTEGER NOT NULL,
    "used_points" DECIMAL(24,6) NOT NULL,
    "added_points" DECIMAL(24,6) NOT NULL,
    "remaining_points" DECIMAL(24,6) NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "daily_points_summaries_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "support"."incoming_mails" (
    "id" UUID NOT NULL,
    "organization_id" UUID NOT NULL,
    "fingerprint" TEXT NOT NULL,
    "kind" "support"."mail_kind" NOT NULL,
    "status" "support"."incoming_mail_status" NOT NULL DEFAULT 'QUEUED',
    "queue_reason" "support"."queue_reason",
    "is_notified" BOOLEAN NOT NULL DEFAULT false,
    "internet_message_id" TEXT,
    "sender_address" TEXT,
    "sender_name" TEXT,
    "recipients" TEXT[] DEFAULT ARRAY[]::TEXT[],
    "cc" TEXT[] DEFAULT ARRAY[]::TEXT[],
    "sent_at" TIMESTAMPTZ(3),
    "subject" TEXT NOT NULL,
    "body" JSONB NOT NULL,
    "quotation" JSONB,
    "parse_error" TEXT,
    "outgoing_mail_id" UUID,
    "mailbox_id" UUID,
    "raw_file_id" UUID NOT NULL,
    "ticket_id" UUID,
    "message_id" UUID,
    "search_text" TEXT NOT NULL DEFAULT '',
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updated_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "incoming_mails_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "support"."mailboxes" (
    "id" UUID NOT NULL,
    "organization_id" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "address" TEXT NOT NULL,
    "signature" JSONB,
    "is_default" BOOLEAN NOT NULL DEFAULT false,
    "opens_tickets_for_anyone" BOOLEAN NOT NULL DEFAULT false,
    "uses_reply_addresses" BOOLEAN NOT NULL DEFAULT false,
    "acknowledges" BOOLEAN NOT NULL DEFAULT false,
    "intake" "support"."mail_intake" NOT NULL DEFAULT 'API',
    "transport" "support"."mail_transport" NOT NULL DEFAULT 'SERVER',
    "imap_host" TEXT,
    "imap_port" INTEGER,
    "imap_security" "support"."mail_security" NOT NULL DEFAULT 'TLS',
    "imap_username" TEXT,
    "imap_password" TEXT,
    "imap_folder" TEXT NOT NULL DEFAULT 'INBOX',
    "smtp_host" TEXT,
    "smtp_port" INTEGER,
    "smtp_security" "support"."mail_security" NOT NULL DEFAULT 'STARTTLS',
    "smtp_username" TEXT,
    "smtp_password" TEXT,
    "mailgun_domain" TEXT,
    "mailgun_region" "support"."mailgun_region" NOT NULL DEFAULT 'US',
    "mailgun_api_key" TEXT,
    "mailgun_signing_key" TEXT,
    "receiving_error" TEXT,
    "sending_error" TEXT,
    "last_skipped_mail" TEXT,
    "team_id" UUID,
    "acknowledgement_template_id" UUID,
    "search_text" TEXT NOT NULL DEFAULT '',
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updated_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "mailboxes_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "support"."imap_positions" (
    "id" UUID NOT NULL,
    "organization_id" UUID NOT NULL,
    "mailbox_id" UUID NOT NULL,
    "folder_key" TEXT NOT NULL,
    "uid_validity" BIGINT NOT NULL,
    "first_new_uid" BIGINT NOT NULL,
    "last_uid" BIGINT NOT NULL DEFAULT 0,
    "polled_at" TIMESTAMPTZ(3) NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "imap_positions_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "support"."mailgun_tokens" (
    "id" UUID NOT NULL,
    "organization_id" UUID NOT NULL,
    "digest" TEXT NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "mailgun_tokens_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "support"."messages" (
    "id" UUID NOT NULL,
    "organization_id" UUID NOT NULL,
    "kind" "support"."message_kind" NOT NULL,
    "origin" "support"."origin" NOT NULL,
    "content" JSONB NOT NULL,
    "translated_content" JSONB,
    "translated_language" TEXT,
    "rule_name" TEXT,
    "is_from_customer" BOOLEAN NOT NULL DEFAULT false,
    "is_copied_to_sales" BOOLEAN NOT NULL DEFAULT false,
    "is_closure_warning" BOOLEAN NOT NULL DEFAULT false,
    "metadata" JSONB,
    "seen_at" TIMESTAMPTZ(3),
    "edited_at" TIMESTAMPTZ(3),
    "deleted_at" TIMESTAMPTZ(3),
    "author_id" UUID,
    "contact_id" UUID,
    "recipient_id" UUID,
    "ticket_id" UUID NOT NULL,
    "parent_id" UUID,
    "outgoing_mail_id" UUID,
    "search_text" TEXT NOT NULL DEFAULT '',
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updated_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "messages_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "support"."ticket_ratings" (
    "id" UUID NOT NULL,
    "organization_id" UUID NOT NULL,
    "ticket_id" UUID NOT NULL,
    "contact_id" UUID,
    "score" INTEGER NOT NULL,
    "comment" TEXT,
    "search_text" TEXT NOT NULL DEFAULT '',
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updated_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "ticket_ratings_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "support"."business_calendars" (
    "id" UUID NOT NULL,
    "organization_id" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "time_zone" TEXT NOT NULL,
    "shifts" JSONB NOT NULL,
    "holidays" JSONB NOT NULL DEFAULT '[]',
    "search_text" TEXT NOT NULL DEFAULT '',
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updated_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "business_calendars_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "support"."service_levels" (
    "id" UUID NOT NULL,
    "organization_id" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "is_active" BOOLEAN NOT NULL DEFAULT true,
    "priority_id" UUID,
    "contract_id" UUID,
    "contract_type_id" UUID,
    "calendar_id" UUID,
    "first_response_minutes" INTEGER,
    "resolution_minutes" INTEGER NOT NULL,
    "warning_percent" INTEGER NOT NULL DEFAULT 80,
    "search_text" TEXT NOT NULL DEFAULT '',
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updated_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "service_levels_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "support"."ticket_pauses" (
    "id" UUID NOT NULL,
    "organization_id" UUID NOT NULL,
    "ticket_id" UUID NOT NULL,
    "started_at" TIMESTAMPTZ(3) NOT NULL,
    "ended_at" TIMESTAMPTZ(3) NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "ticket_pauses_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "support"."settings" (
    "id" UUID NOT NULL,
    "organization_id" UUID NOT NULL,
    "minutes_per_point" INTEGER NOT NULL DEFAULT 60,
    "rounding_minutes" INTEGER NOT NULL DEFAULT 1,
    "rounding" "support"."time_rounding" NOT NULL DEFAULT 'UP',
    "contract_alert_addresses" TEXT[] DEFAULT ARRAY[]::TEXT[],
    "expected_resolution_minutes" INTEGER NOT NULL DEFAULT 240,
    "sales_addresses" TEXT[] DEFAULT ARRAY[]::TEXT[],
    "closure_delay_hours" INTEGER NOT NULL DEFAULT 48,
    "is_auto_closure_on" BOOLEAN NOT NULL DEFAULT false,
    "auto_closure_wait_days" INTEGER NOT NULL DEFAULT 3,
    "auto_closure_warning_count" INTEGER NOT NULL DEFAULT 2,
    "auto_closure_interval_days" INTEGER NOT NULL DEFAULT 2,
    "is_rating_on" BOOLEAN NOT NULL DEFAULT false,
    "team_report_frequency" "support"."team_report_frequency" NOT NULL DEFAULT 'OFF',
    "team_report_hour" INTEGER NOT NULL DEFAULT 8,
    "team_report_addresses" TEXT[] DEFAULT ARRAY[]::TEXT[],
    "team_reported_through" DATE,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updated_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "settings_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "support"."support_sheets" (
    "id" UUID NOT NULL,
    "organization_id" UUID NOT NULL,
    "title" TEXT NOT NULL,
    "content" JSONB NOT NULL,
    "customer_id" UUID NOT NULL,
    "search_text" TEXT NOT NULL DEFAULT '',
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updated_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "support_sheets_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "support"."sms_deliveries" (
    "id" UUID NOT NULL,
    "organization_id" UUID NOT NULL,
    "phone" TEXT NOT NULL,
    "text" TEXT NOT NULL,
    "status" "support"."sms_status" NOT NULL,
    "attempts" INTEGER NOT NULL DEFAULT 0,
    "last_error" TEXT,
    "provider_id" TEXT,
    "sent_at" TIMESTAMPTZ(3),
    "message_id" UUID NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updated_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "sms_deliveries_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "support"."teams" (
    "id" UUID NOT NULL,
    "organization_id" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "description" TEXT,
    "assignment" "support"."team_assignment" NOT NULL DEFAULT 'MANUAL',
    "max_open_tickets" INTEGER,
    "search_text" TEXT NOT NULL DEFAULT '',
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updated_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "teams_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "support"."team_members" (
    "id" UUID NOT NULL,
    "organization_id" UUID NOT NULL,
    "team_id" UUID NOT NULL,
    "user_id" UUID NOT NULL,
    "turn" INTEGER NOT NULL DEFAULT 0,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "team_members_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "support"."reply_templates" (
    "id" UUID NOT NULL,
    "organization_id" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "content" JSONB NOT NULL,
    "search_text" TEXT NOT NULL DEFAULT '',
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updated_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "reply_templates_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "support"."ticket_templates" (
    "id" UUID NOT NULL,
    "organization_id" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "subject" TEXT NOT NULL,
    "body" JSONB NOT NULL,
    "tags" TEXT[] DEFAULT ARRAY[]::TEXT[],
    "team_id" UUID,
    "priority_id" UUID,
    "category_id" UUID,
    "search_text" TEXT NOT NULL DEFAULT '',
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updated_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "ticket_templates_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "support"."tickets" (
    "id" UUID NOT NULL,
    "organization_id" UUID NOT NULL,
    "number" TEXT NOT NULL,
    "subject" TEXT NOT NULL,
    "body" JSONB NOT NULL,
    "origin" "support"."origin" NOT NULL,
    "tags" TEXT[] DEFAULT ARRAY[]::TEXT[],
    "is_open" BOOLEAN NOT NULL DEFAULT true,
    "is_billable" BOOLEAN NOT NULL DEFAULT false,
    "is_billed" BOOLEAN NOT NULL DEFAULT false,
    "is_invoicing" BOOLEAN NOT NULL DEFAULT false,
    "has_unread_replies" BOOLEAN NOT NULL DEFAULT false,
    "message_count" INTEGER NOT NULL DEFAULT 0,
    "opened_at" TIMESTAMPTZ(3) NOT NULL,
    "expected_resolution_at" TIMESTAMPTZ(3) NOT NULL,
    "assigned_at" TIMESTAMPTZ(3),
    "first_response_at" TIMESTAMPTZ(3),
    "last_message_at" TIMESTAMPTZ(3),
    "awaiting_reply_since" TIMESTAMPTZ(3),
    "closure_requested_at" TIMESTAMPTZ(3),
    "closure_due_at" TIMESTAMPTZ(3),
    "awaiting_customer_since" TIMESTAMPTZ(3),
    "closure_warnings" TIMESTAMPTZ(3)[] DEFAULT ARRAY[]::TIMESTAMPTZ(3)[],
    "rating_requested_at" TIMESTAMPTZ(3),
    "closed_at" TIMESTAMPTZ(3),
    "contact_id" UUID,
    "customer_id" UUID,
    "contract_id" UUID,
    "team_id" UUID,
    "assignee_id" UUID,
    "assigned_by_id" UUID,
    "opened_by_id" UUID,
    "status_id" UUID,
    "priority_id" UUID,
    "category_id" UUID,
    "sub_category_id" UUID,
    "merged_into_id" UUID,
    "mailbox_id" UUID,
    "freed_from_id" UUID,
    "search_text" TEXT NOT NULL DEFAULT '',
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updated_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "service_level_id" UUID,
    "due_at" TIMESTAMPTZ(3) NOT NULL DEFAULT '9999-12-31 00:00:00 +00:00',
    "paused_at" TIMESTAMPTZ(3),
    "first_response_due_at" TIMESTAMPTZ(3),
    "first_response_warning_at" TIMESTAMPTZ(3),
    "resolution_warning_at" TIMESTAMPTZ(3),
    "is_resolution_fixed" BOOLEAN NOT NULL DEFAULT false,
    "service_notices" "support"."service_notice"[] DEFAULT ARRAY[]::"support"."service_notice"[],

    CONSTRAINT "tickets_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "support"."ticket_contacts" (
    "id" UUID NOT NULL,
    "organization_id" UUID NOT NULL,
    "ticket_id" UUID NOT NULL,
    "contact_id" UUID NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "ticket_contacts_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "support"."time_segments" (
    "id" UUID NOT NULL,
    "organization_id" UUID NOT NULL,
    "ticket_id" UUID NOT NULL,
    "user_id" UUID,
    "contract_id" UUID,
    "minutes" INTEGER NOT NULL,
    "charged_minutes" INTEGER NOT NULL,
    "is_chargeable" BOOLEAN NOT NULL DEFAULT true,
    "worked_on" DATE NOT NULL,
    "started_at" TIMESTAMPTZ(3),
    "description" TEXT,
    "minutes_per_point" INTEGER NOT NULL,
    "rounding_minutes" INTEGER NOT NULL,
    "rounding" "support"."time_rounding" NOT NULL,
    "search_text" TEXT NOT NULL DEFAULT '',
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updated_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "time_segments_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "support"."timers" (
    "id" UUID NOT NULL,
    "organization_id" UUID NOT NULL,
    "user_id" UUID NOT NULL,
    "ticket_id" UUID NOT NULL,
    "started_at" TIMESTAMPTZ(3) NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "timers_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "support"."translations" (
    "id" UUID NOT NULL,
    "organization_id" UUID NOT NULL,
    "language" TEXT NOT NULL,
    "subject" TEXT,
    "content" JSONB NOT NULL,
    "source_digest" TEXT NOT NULL,
    "ticket_id" UUID,
    "message_id" UUID,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updated_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "translations_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "support"."ticket_viewers" (
    "id" UUID NOT NULL,
    "organization_id" UUID NOT NULL,
    "is_answering" BOOLEAN NOT NULL DEFAULT false,
    "expires_at" TIMESTAMPTZ(3) NOT NULL,
    "ticket_id" UUID NOT NULL,
    "user_id" UUID NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updated_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "ticket_viewers_pkey" PRIMARY KEY ("id")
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
CREATE INDEX "invoices_organization_id_issued_on_id_idx" ON "billing"."invoices"("organization_id", "issued_on", "id");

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
CREATE INDEX "sales_organization_id_created_at_id_idx" ON "billing"."sales"("organization_id", "created_at", "id");

-- CreateIndex
CREATE INDEX "sales_organization_id_invoice_id_idx" ON "billing"."sales"("organization_id", "invoice_id");

-- CreateIndex
CREATE INDEX "ledger_entries_organization_id_created_at_id_idx" ON "billing"."ledger_entries"("organization_id", "created_at", "id");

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
CREATE INDEX "articles_organization_id_status_locale_id_word_count_idx" ON "knowledge"."articles"("organization_id", "status", "locale", "id", "word_count");

-- CreateIndex
CREATE INDEX "articles_organization_id_updated_at_id_idx" ON "knowledge"."articles"("organization_id", "updated_at", "id");

-- CreateIndex
CREATE INDEX "articles_organization_id_author_id_idx" ON "knowledge"."articles"("organization_id", "author_id");

-- CreateIndex
CREATE UNIQUE INDEX "articles_organization_id_id_key" ON "knowledge"."articles"("organization_id", "id");

-- CreateIndex
CREATE UNIQUE INDEX "articles_organization_id_slug_locale_key" ON "knowledge"."articles"("organization_id", "slug", "locale");

-- CreateIndex
CREATE INDEX "article_words_by_stem" ON "knowledge"."article_words"("organization_id", "stem", "article_id", "title_count", "body_count");

-- CreateIndex
CREATE INDEX "article_words_by_word" ON "knowledge"."article_words"("organization_id", "word", "article_id", "title_count", "body_count");

-- CreateIndex
CREATE UNIQUE INDEX "delivery_events_organization_id_outgoing_mail_id_fingerprin_key" ON "platform"."delivery_events"("organization_id", "outgoing_mail_id", "fingerprint");

-- CreateIndex
CREATE INDEX "suppressed_addresses_organization_id_address_idx" ON "platform"."suppressed_addresses"("organization_id", "address");

-- CreateIndex
CREATE INDEX "suppressed_addresses_organization_id_created_at_id_idx" ON "platform"."suppressed_addresses"("organization_id", "created_at", "id");

-- CreateIndex
CREATE INDEX "suppressed_addresses_organization_id_outgoing_mail_id_idx" ON "platform"."suppressed_addresses"("organization_id", "outgoing_mail_id");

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
CREATE INDEX "reminders_organization_id_user_id_status_due_at_idx" ON "scheduling"."reminders"("organization_id", "user_id", "status", "due_at");

-- CreateIndex
CREATE INDEX "reminders_organization_id_ticket_id_idx" ON "scheduling"."reminders"("organization_id", "ticket_id");

-- CreateIndex
CREATE UNIQUE INDEX "reminders_organization_id_id_key" ON "scheduling"."reminders"("organization_id", "id");

-- CreateIndex
CREATE INDEX "scheduled_messages_organization_id_author_id_status_send_at_idx" ON "scheduling"."scheduled_messages"("organization_id", "author_id", "status", "send_at");

-- CreateIndex
CREATE INDEX "scheduled_messages_organization_id_ticket_id_idx" ON "scheduling"."scheduled_messages"("organization_id", "ticket_id");

-- CreateIndex
CREATE UNIQUE INDEX "scheduled_messages_organization_id_id_key" ON "scheduling"."scheduled_messages"("organization_id", "id");

-- CreateIndex
CREATE UNIQUE INDEX "schedules_organization_id_id_key" ON "scheduling"."schedules"("organization_id", "id");

-- CreateIndex
CREATE UNIQUE INDEX "schedules_organization_id_user_id_key" ON "scheduling"."schedules"("organization_id", "user_id");

-- CreateIndex
CREATE INDEX "schedule_overrides_organization_id_schedule_id_date_idx" ON "scheduling"."schedule_overrides"("organization_id", "schedule_id", "date");

-- CreateIndex
CREATE UNIQUE INDEX "schedule_overrides_organization_id_id_key" ON "scheduling"."schedule_overrides"("organization_id", "id");

-- CreateIndex
CREATE INDEX "attachments_organization_id_created_at_id_idx" ON "support"."attachments"("organization_id", "created_at", "id");

-- CreateIndex
CREATE INDEX "attachments_organization_id_message_id_idx" ON "support"."attachments"("organization_id", "message_id");

-- CreateIndex
CREATE INDEX "attachments_organization_id_ticket_id_idx" ON "support"."attachments"("organization_id", "ticket_id");

-- CreateIndex
CREATE INDEX "attachments_organization_id_incoming_mail_id_idx" ON "support"."attachments"("organization_id", "incoming_mail_id");

-- CreateIndex
CREATE INDEX "attachments_organization_id_file_id_idx" ON "support"."attachments"("organization_id", "file_id");

-- CreateIndex
CREATE INDEX "attachments_organization_id_uploaded_by_id_idx" ON "support"."attachments"("organization_id", "uploaded_by_id");

-- CreateIndex
CREATE UNIQUE INDEX "attachments_organization_id_id_key" ON "support"."attachments"("organization_id", "id");

-- CreateIndex
CREATE UNIQUE INDEX "automation_rules_organization_id_id_key" ON "support"."automation_rules"("organization_id", "id");

-- CreateIndex
CREATE UNIQUE INDEX "automation_rules_organization_id_name_key" ON "support"."automation_rules"("organization_id", "name");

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
CREATE INDEX "ticket_sub_categories_organization_id_priority_id_idx" ON "support"."ticket_sub_categories"("organization_id", "priority_id");

-- CreateIndex
CREATE UNIQUE INDEX "ticket_sub_categories_organization_id_id_key" ON "support"."ticket_sub_categories"("organization_id", "id");

-- CreateIndex
CREATE UNIQUE INDEX "ticket_sub_categories_organization_id_category_id_name_key" ON "support"."ticket_sub_categories"("organization_id", "category_id", "name");

-- CreateIndex
CREATE UNIQUE INDEX "contract_types_organization_id_id_key" ON "support"."contract_types"("organization_id", "id");

-- CreateIndex
CREATE UNIQUE INDEX "contract_types_organization_id_name_key" ON "support"."contract_types"("organization_id", "name");

-- CreateIndex
CREATE INDEX "contracts_organization_id_created_at_id_idx" ON "support"."contracts"("organization_id", "created_at", "id");

-- CreateIndex
CREATE INDEX "contracts_organization_id_customer_id_idx" ON "support"."contracts"("organization_id", "customer_id");

-- CreateIndex
CREATE INDEX "contracts_organization_id_type_id_idx" ON "support"."contracts"("organization_id", "type_id");

-- CreateIndex
CREATE UNIQUE INDEX "contracts_organization_id_id_key" ON "support"."contracts"("organization_id", "id");

-- CreateIndex
CREATE INDEX "contract_shares_organization_id_customer_id_idx" ON "support"."contract_shares"("organization_id", "customer_id");

-- CreateIndex
CREATE UNIQUE INDEX "contract_shares_organization_id_id_key" ON "support"."contract_shares"("organization_id", "id");

-- CreateIndex
CREATE UNIQUE INDEX "contract_shares_organization_id_contract_id_customer_id_key" ON "support"."contract_shares"("organization_id", "contract_id", "customer_id");

-- CreateIndex
CREATE INDEX "points_entries_organization_id_created_at_id_idx" ON "support"."points_entries"("organization_id", "created_at", "id");

-- CreateIndex
CREATE INDEX "points_entries_organization_id_ticket_id_idx" ON "support"."points_entries"("organization_id", "ticket_id");

-- CreateIndex
CREATE INDEX "points_entries_organization_id_author_id_idx" ON "support"."points_entries"("organization_id", "author_id");

-- CreateIndex
CREATE UNIQUE INDEX "points_entries_organization_id_id_key" ON "support"."points_entries"("organization_id", "id");

-- CreateIndex
CREATE UNIQUE INDEX "points_entries_organization_id_contract_id_position_key" ON "support"."points_entries"("organization_id", "contract_id", "position");

-- CreateIndex
CREATE INDEX "daily_points_summaries_organization_id_day_id_idx" ON "support"."daily_points_summaries"("organization_id", "day", "id");

-- CreateIndex
CREATE UNIQUE INDEX "daily_points_summaries_organization_id_id_key" ON "support"."daily_points_summaries"("organization_id", "id");

-- CreateIndex
CREATE UNIQUE INDEX "daily_points_summaries_organization_id_contract_id_day_key" ON "support"."daily_points_summaries"("organization_id", "contract_id", "day");

-- CreateIndex
CREATE INDEX "incoming_mails_organization_id_internet_message_id_idx" ON "support"."incoming_mails"("organization_id", "internet_message_id");

-- CreateIndex
CREATE INDEX "incoming_mails_organization_id_created_at_id_idx" ON "support"."incoming_mails"("organization_id", "created_at", "id");

-- CreateIndex
CREATE INDEX "incoming_mails_organization_id_status_created_at_idx" ON "support"."incoming_mails"("organization_id", "status", "created_at");

-- CreateIndex
CREATE INDEX "incoming_mails_organization_id_sender_address_created_at_idx" ON "support"."incoming_mails"("organization_id", "sender_address", "created_at");

-- CreateIndex
CREATE INDEX "incoming_mails_organization_id_outgoing_mail_id_idx" ON "support"."incoming_mails"("organization_id", "outgoing_mail_id");

-- CreateIndex
CREATE INDEX "incoming_mails_organization_id_mailbox_id_idx" ON "support"."incoming_mails"("organization_id", "mailbox_id");

-- CreateIndex
CREATE INDEX "incoming_mails_organization_id_raw_file_id_idx" ON "support"."incoming_mails"("organization_id", "raw_file_id");

-- CreateIndex
CREATE INDEX "incoming_mails_organization_id_ticket_id_idx" ON "support"."incoming_mails"("organization_id", "ticket_id");

-- CreateIndex
CREATE INDEX "incoming_mails_organization_id_message_id_idx" ON "support"."incoming_mails"("organization_id", "message_id");

-- CreateIndex
CREATE UNIQUE INDEX "incoming_mails_organization_id_id_key" ON "support"."incoming_mails"("organization_id", "id");

-- CreateIndex
CREATE UNIQUE INDEX "incoming_mails_organization_id_fingerprint_key" ON "support"."incoming_mails"("organization_id", "fingerprint");

-- CreateIndex
CREATE INDEX "mailboxes_organization_id_team_id_idx" ON "support"."mailboxes"("organization_id", "team_id");

-- CreateIndex
CREATE INDEX "mailboxes_organization_id_acknowledgement_template_id_idx" ON "support"."mailboxes"("organization_id", "acknowledgement_template_id");

-- CreateIndex
CREATE UNIQUE INDEX "mailboxes_organization_id_id_key" ON "support"."mailboxes"("organization_id", "id");

-- CreateIndex
CREATE UNIQUE INDEX "mailboxes_organization_id_address_key" ON "support"."mailboxes"("organization_id", "address");

-- CreateIndex
CREATE UNIQUE INDEX "imap_positions_organization_id_mailbox_id_key" ON "support"."imap_positions"("organization_id", "mailbox_id");

-- CreateIndex
CREATE INDEX "mailgun_tokens_organization_id_created_at_idx" ON "support"."mailgun_tokens"("organization_id", "created_at");

-- CreateIndex
CREATE UNIQUE INDEX "mailgun_tokens_organization_id_digest_key" ON "support"."mailgun_tokens"("organization_id", "digest");

-- CreateIndex
CREATE INDEX "messages_search_text_idx" ON "support"."messages" USING GIN ("search_text" gin_trgm_ops);

-- CreateIndex
CREATE INDEX "messages_organization_id_created_at_id_idx" ON "support"."messages"("organization_id", "created_at", "id");

-- CreateIndex
CREATE INDEX "messages_organization_id_ticket_id_created_at_id_idx" ON "support"."messages"("organization_id", "ticket_id", "created_at", "id");

-- CreateIndex
CREATE INDEX "messages_organization_id_author_id_idx" ON "support"."messages"("organization_id", "author_id");

-- CreateIndex
CREATE INDEX "messages_organization_id_contact_id_idx" ON "support"."messages"("organization_id", "contact_id");

-- CreateIndex
CREATE INDEX "messages_organization_id_recipient_id_idx" ON "support"."messages"("organization_id", "recipient_id");

-- CreateIndex
CREATE INDEX "messages_organization_id_parent_id_idx" ON "support"."messages"("organization_id", "parent_id");

-- CreateIndex
CREATE INDEX "messages_organization_id_outgoing_mail_id_idx" ON "support"."messages"("organization_id", "outgoing_mail_id");

-- CreateIndex
CREATE UNIQUE INDEX "messages_organization_id_id_key" ON "support"."messages"("organization_id", "id");

-- CreateIndex
CREATE INDEX "ticket_ratings_organization_id_created_at_id_idx" ON "support"."ticket_ratings"("organization_id", "created_at", "id");

-- CreateIndex
CREATE INDEX "ticket_ratings_organization_id_contact_id_idx" ON "support"."ticket_ratings"("organization_id", "contact_id");

-- CreateIndex
CREATE UNIQUE INDEX "ticket_ratings_organization_id_id_key" ON "support"."ticket_ratings"("organization_id", "id");

-- CreateIndex
CREATE UNIQUE INDEX "ticket_ratings_organization_id_ticket_id_key" ON "support"."ticket_ratings"("organization_id", "ticket_id");

-- CreateIndex
CREATE UNIQUE INDEX "business_calendars_organization_id_id_key" ON "support"."business_calendars"("organization_id", "id");

-- CreateIndex
CREATE UNIQUE INDEX "business_calendars_organization_id_name_key" ON "support"."business_calendars"("organization_id", "name");

-- CreateIndex
CREATE INDEX "service_levels_organization_id_priority_id_idx" ON "support"."service_levels"("organization_id", "priority_id");

-- CreateIndex
CREATE INDEX "service_levels_organization_id_contract_id_idx" ON "support"."service_levels"("organization_id", "contract_id");

-- CreateIndex
CREATE INDEX "service_levels_organization_id_contract_type_id_idx" ON "support"."service_levels"("organization_id", "contract_type_id");

-- CreateIndex
CREATE INDEX "service_levels_organization_id_calendar_id_idx" ON "support"."service_levels"("organization_id", "calendar_id");

-- CreateIndex
CREATE UNIQUE INDEX "service_levels_organization_id_id_key" ON "support"."service_levels"("organization_id", "id");

-- CreateIndex
CREATE UNIQUE INDEX "service_levels_organization_id_name_key" ON "support"."service_levels"("organization_id", "name");

-- CreateIndex
CREATE INDEX "ticket_pauses_organization_id_ticket_id_started_at_idx" ON "support"."ticket_pauses"("organization_id", "ticket_id", "started_at");

-- CreateIndex
CREATE UNIQUE INDEX "ticket_pauses_organization_id_id_key" ON "support"."ticket_pauses"("organization_id", "id");

-- CreateIndex
CREATE UNIQUE INDEX "settings_organization_id_id_key" ON "support"."settings"("organization_id", "id");

-- CreateIndex
CREATE UNIQUE INDEX "settings_organization_id_key" ON "support"."settings"("organization_id");

-- CreateIndex
CREATE INDEX "support_sheets_organization_id_customer_id_idx" ON "support"."support_sheets"("organization_id", "customer_id");

-- CreateIndex
CREATE UNIQUE INDEX "support_sheets_organization_id_id_key" ON "support"."support_sheets"("organization_id", "id");

-- CreateIndex
CREATE INDEX "sms_deliveries_organization_id_message_id_idx" ON "support"."sms_deliveries"("organization_id", "message_id");

-- CreateIndex
CREATE UNIQUE INDEX "sms_deliveries_organization_id_id_key" ON "support"."sms_deliveries"("organization_id", "id");

-- CreateIndex
CREATE UNIQUE INDEX "teams_organization_id_id_key" ON "support"."teams"("organization_id", "id");

-- CreateIndex
CREATE UNIQUE INDEX "teams_organization_id_name_key" ON "support"."teams"("organization_id", "name");

-- CreateIndex
CREATE INDEX "team_members_organization_id_user_id_idx" ON "support"."team_members"("organization_id", "user_id");

-- CreateIndex
CREATE UNIQUE INDEX "team_members_organization_id_id_key" ON "support"."team_members"("organization_id", "id");

-- CreateIndex
CREATE UNIQUE INDEX "team_members_organization_id_team_id_user_id_key" ON "support"."team_members"("organization_id", "team_id", "user_id");

-- CreateIndex
CREATE UNIQUE INDEX "reply_templates_organization_id_id_key" ON "support"."reply_templates"("organization_id", "id");

-- CreateIndex
CREATE UNIQUE INDEX "reply_templates_organization_id_name_key" ON "support"."reply_templates"("organization_id", "name");

-- CreateIndex
CREATE INDEX "ticket_templates_organization_id_team_id_idx" ON "support"."ticket_templates"("organization_id", "team_id");

-- CreateIndex
CREATE INDEX "ticket_templates_organization_id_priority_id_idx" ON "support"."ticket_templates"("organization_id", "priority_id");

-- CreateIndex
CREATE INDEX "ticket_templates_organization_id_category_id_idx" ON "support"."ticket_templates"("organization_id", "category_id");

-- CreateIndex
CREATE UNIQUE INDEX "ticket_templates_organization_id_id_key" ON "support"."ticket_templates"("organization_id", "id");

-- CreateIndex
CREATE UNIQUE INDEX "ticket_templates_organization_id_name_key" ON "support"."ticket_templates"("organization_id", "name");

-- CreateIndex
CREATE INDEX "tickets_search_text_idx" ON "support"."tickets" USING GIN ("search_text" gin_trgm_ops);

-- CreateIndex
CREATE INDEX "tickets_organization_id_created_at_id_idx" ON "support"."tickets"("organization_id", "created_at", "id");

-- CreateIndex
CREATE INDEX "tickets_organization_id_updated_at_id_idx" ON "support"."tickets"("organization_id", "updated_at", "id");

-- CreateIndex
CREATE INDEX "tickets_organization_id_is_open_updated_at_id_idx" ON "support"."tickets"("organization_id", "is_open", "updated_at", "id");

-- CreateIndex
CREATE INDEX "tickets_organization_id_contact_id_idx" ON "support"."tickets"("organization_id", "contact_id");

-- CreateIndex
CREATE INDEX "tickets_organization_id_customer_id_idx" ON "support"."tickets"("organization_id", "customer_id");

-- CreateIndex
CREATE INDEX "tickets_organization_id_contract_id_idx" ON "support"."tickets"("organization_id", "contract_id");

-- CreateIndex
CREATE INDEX "tickets_organization_id_team_id_idx" ON "support"."tickets"("organization_id", "team_id");

-- CreateIndex
CREATE INDEX "tickets_organization_id_assignee_id_idx" ON "support"."tickets"("organization_id", "assignee_id");

-- CreateIndex
CREATE INDEX "tickets_organization_id_assigned_by_id_idx" ON "support"."tickets"("organization_id", "assigned_by_id");

-- CreateIndex
CREATE INDEX "tickets_organization_id_opened_by_id_idx" ON "support"."tickets"("organization_id", "opened_by_id");

-- CreateIndex
CREATE INDEX "tickets_organization_id_status_id_idx" ON "support"."tickets"("organization_id", "status_id");

-- CreateIndex
CREATE INDEX "tickets_organization_id_priority_id_idx" ON "support"."tickets"("organization_id", "priority_id");

-- CreateIndex
CREATE INDEX "tickets_organization_id_category_id_idx" ON "support"."tickets"("organization_id", "category_id");

-- CreateIndex
CREATE INDEX "tickets_organization_id_sub_category_id_idx" ON "support"."tickets"("organization_id", "sub_category_id");

-- CreateIndex
CREATE INDEX "tickets_organization_id_merged_into_id_idx" ON "support"."tickets"("organization_id", "merged_into_id");

-- CreateIndex
CREATE INDEX "tickets_organization_id_mailbox_id_idx" ON "support"."tickets"("organization_id", "mailbox_id");

-- CreateIndex
CREATE INDEX "tickets_organization_id_service_level_id_idx" ON "support"."tickets"("organization_id", "service_level_id");

-- CreateIndex
CREATE INDEX "tickets_organization_id_due_at_id_idx" ON "support"."tickets"("organization_id", "due_at", "id");

-- CreateIndex
CREATE UNIQUE INDEX "tickets_organization_id_id_key" ON "support"."tickets"("organization_id", "id");

-- CreateIndex
CREATE UNIQUE INDEX "tickets_organization_id_number_key" ON "support"."tickets"("organization_id", "number");

-- CreateIndex
CREATE INDEX "ticket_contacts_organization_id_contact_id_idx" ON "support"."ticket_contacts"("organization_id", "contact_id");

-- CreateIndex
CREATE UNIQUE INDEX "ticket_contacts_organization_id_id_key" ON "support"."ticket_contacts"("organization_id", "id");

-- CreateIndex
CREATE UNIQUE INDEX "ticket_contacts_organization_id_ticket_id_contact_id_key" ON "support"."ticket_contacts"("organization_id", "ticket_id", "contact_id");

-- CreateIndex
CREATE INDEX "time_segments_organization_id_worked_on_id_idx" ON "support"."time_segments"("organization_id", "worked_on", "id");

-- CreateIndex
CREATE INDEX "time_segments_organization_id_ticket_id_idx" ON "support"."time_segments"("organization_id", "ticket_id");

-- CreateIndex
CREATE INDEX "time_segments_organization_id_user_id_idx" ON "support"."time_segments"("organization_id", "user_id");

-- CreateIndex
CREATE INDEX "time_segments_organization_id_contract_id_idx" ON "support"."time_segments"("organization_id", "contract_id");

-- CreateIndex
CREATE UNIQUE INDEX "time_segments_organization_id_id_key" ON "support"."time_segments"("organization_id", "id");

-- CreateIndex
CREATE INDEX "timers_organization_id_ticket_id_idx" ON "support"."timers"("organization_id", "ticket_id");

-- CreateIndex
CREATE UNIQUE INDEX "timers_organization_id_id_key" ON "support"."timers"("organization_id", "id");

-- CreateIndex
CREATE UNIQUE INDEX "timers_organization_id_user_id_key" ON "support"."timers"("organization_id", "user_id");

-- CreateIndex
CREATE UNIQUE INDEX "translations_organization_id_id_key" ON "support"."translations"("organization_id", "id");

-- CreateIndex
CREATE UNIQUE INDEX "translations_organization_id_ticket_id_language_key" ON "support"."translations"("organization_id", "ticket_id", "language");

-- CreateIndex
CREATE UNIQUE INDEX "translations_organization_id_message_id_language_key" ON "support"."translations"("organization_id", "message_id", "language");

-- CreateIndex
CREATE INDEX "ticket_viewers_organization_id_user_id_idx" ON "support"."ticket_viewers"("organization_id", "user_id");

-- CreateIndex
CREATE UNIQUE INDEX "ticket_viewers_organization_id_id_key" ON "support"."ticket_viewers"("organization_id", "id");

-- CreateIndex
CREATE UNIQUE INDEX "ticket_viewers_organization_id_ticket_id_user_id_key" ON "support"."ticket_viewers"("organization_id", "ticket_id", "user_id");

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
ALTER TABLE "knowledge"."article_words" ADD CONSTRAINT "article_words_organization_id_article_id_fkey" FOREIGN KEY ("organization_id", "article_id") REFERENCES "knowledge"."articles"("organization_id", "id") ON DELETE CASCADE ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "platform"."delivery_events" ADD CONSTRAINT "delivery_events_organization_id_fkey" FOREIGN KEY ("organization_id") REFERENCES "directory"."organizations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "platform"."delivery_events" ADD CONSTRAINT "delivery_events_organization_id_outgoing_mail_id_fkey" FOREIGN KEY ("organization_id", "outgoing_mail_id") REFERENCES "platform"."outgoing_mails"("organization_id", "id") ON DELETE CASCADE ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "platform"."suppressed_addresses" ADD CONSTRAINT "suppressed_addresses_organization_id_fkey" FOREIGN KEY ("organization_id") REFERENCES "directory"."organizations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "platform"."suppressed_addresses" ADD CONSTRAINT "suppressed_addresses_organization_id_outgoing_mail_id_fkey" FOREIGN KEY ("organization_id", "outgoing_mail_id") REFERENCES "platform"."outgoing_mails"("organization_id", "id") ON DELETE RESTRICT ON UPDATE NO ACTION;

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
ALTER TABLE "scheduling"."reminders" ADD CONSTRAINT "reminders_organization_id_fkey" FOREIGN KEY ("organization_id") REFERENCES "directory"."organizations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "scheduling"."reminders" ADD CONSTRAINT "reminders_organization_id_user_id_fkey" FOREIGN KEY ("organization_id", "user_id") REFERENCES "directory"."users"("organization_id", "id") ON DELETE CASCADE ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "scheduling"."scheduled_messages" ADD CONSTRAINT "scheduled_messages_organization_id_fkey" FOREIGN KEY ("organization_id") REFERENCES "directory"."organizations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "scheduling"."scheduled_messages" ADD CONSTRAINT "scheduled_messages_organization_id_author_id_fkey" FOREIGN KEY ("organization_id", "author_id") REFERENCES "directory"."users"("organization_id", "id") ON DELETE CASCADE ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "scheduling"."schedules" ADD CONSTRAINT "schedules_organization_id_fkey" FOREIGN KEY ("organization_id") REFERENCES "directory"."organizations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "scheduling"."schedules" ADD CONSTRAINT "schedules_organization_id_user_id_fkey" FOREIGN KEY ("organization_id", "user_id") REFERENCES "directory"."users"("organization_id", "id") ON DELETE CASCADE ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "scheduling"."schedule_overrides" ADD CONSTRAINT "schedule_overrides_organization_id_fkey" FOREIGN KEY ("organization_id") REFERENCES "directory"."organizations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "scheduling"."schedule_overrides" ADD CONSTRAINT "schedule_overrides_organization_id_schedule_id_fkey" FOREIGN KEY ("organization_id", "schedule_id") REFERENCES "scheduling"."schedules"("organization_id", "id") ON DELETE CASCADE ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "support"."attachments" ADD CONSTRAINT "attachments_organization_id_fkey" FOREIGN KEY ("organization_id") REFERENCES "directory"."organizations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "support"."attachments" ADD CONSTRAINT "attachments_organization_id_message_id_fkey" FOREIGN KEY ("organization_id", "message_id") REFERENCES "support"."messages"("organization_id", "id") ON DELETE CASCADE ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "support"."attachments" ADD CONSTRAINT "attachments_organization_id_ticket_id_fkey" FOREIGN KEY ("organization_id", "ticket_id") REFERENCES "support"."tickets"("organization_id", "id") ON DELETE CASCADE ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "support"."attachments" ADD CONSTRAINT "attachments_organization_id_incoming_mail_id_fkey" FOREIGN KEY ("organization_id", "incoming_mail_id") REFERENCES "support"."incoming_mails"("organization_id", "id") ON DELETE CASCADE ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "support"."attachments" ADD CONSTRAINT "attachments_organization_id_file_id_fkey" FOREIGN KEY ("organization_id", "file_id") REFERENCES "platform"."files"("organization_id", "id") ON DELETE RESTRICT ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "support"."attachments" ADD CONSTRAINT "attachments_organization_id_uploaded_by_id_fkey" FOREIGN KEY ("organization_id", "uploaded_by_id") REFERENCES "directory"."users"("organization_id", "id") ON DELETE RESTRICT ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "support"."automation_rules" ADD CONSTRAINT "automation_rules_organization_id_fkey" FOREIGN KEY ("organization_id") REFERENCES "directory"."organizations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "support"."ticket_statuses" ADD CONSTRAINT "ticket_statuses_organization_id_fkey" FOREIGN KEY ("organization_id") REFERENCES "directory"."organizations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "support"."ticket_priorities" ADD CONSTRAINT "ticket_priorities_organization_id_fkey" FOREIGN KEY ("organization_id") REFERENCES "directory"."organizations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "support"."ticket_categories" ADD CONSTRAINT "ticket_categories_organization_id_fkey" FOREIGN KEY ("organization_id") REFERENCES "directory"."organizations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "support"."ticket_sub_categories" ADD CONSTRAINT "ticket_sub_categories_organization_id_fkey" FOREIGN KEY ("organization_id") REFERENCES "directory"."organizations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "support"."ticket_sub_categories" ADD CONSTRAINT "ticket_sub_categories_organization_id_category_id_fkey" FOREIGN KEY ("organization_id", "category_id") REFERENCES "support"."ticket_categories"("organization_id", "id") ON DELETE RESTRICT ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "support"."ticket_sub_categories" ADD CONSTRAINT "ticket_sub_categories_organization_id_priority_id_fkey" FOREIGN KEY ("organization_id", "priority_id") REFERENCES "support"."ticket_priorities"("organization_id", "id") ON DELETE RESTRICT ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "support"."contract_types" ADD CONSTRAINT "contract_types_organization_id_fkey" FOREIGN KEY ("organization_id") REFERENCES "directory"."organizations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "support"."contracts" ADD CONSTRAINT "contracts_organization_id_fkey" FOREIGN KEY ("organization_id") REFERENCES "directory"."organizations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "support"."contracts" ADD CONSTRAINT "contracts_organization_id_customer_id_fkey" FOREIGN KEY ("organization_id", "customer_id") REFERENCES "directory"."customers"("organization_id", "id") ON DELETE RESTRICT ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "support"."contracts" ADD CONSTRAINT "contracts_organization_id_type_id_fkey" FOREIGN KEY ("organization_id", "type_id") REFERENCES "support"."contract_types"("organization_id", "id") ON DELETE RESTRICT ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "support"."contract_shares" ADD CONSTRAINT "contract_shares_organization_id_fkey" FOREIGN KEY ("organization_id") REFERENCES "directory"."organizations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "support"."contract_shares" ADD CONSTRAINT "contract_shares_organization_id_contract_id_fkey" FOREIGN KEY ("organization_id", "contract_id") REFERENCES "support"."contracts"("organization_id", "id") ON DELETE CASCADE ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "support"."contract_shares" ADD CONSTRAINT "contract_shares_organization_id_customer_id_fkey" FOREIGN KEY ("organization_id", "customer_id") REFERENCES "directory"."customers"("organization_id", "id") ON DELETE CASCADE ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "support"."points_entries" ADD CONSTRAINT "points_entries_organization_id_fkey" FOREIGN KEY ("organization_id") REFERENCES "directory"."organizations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "support"."points_entries" ADD CONSTRAINT "points_entries_organization_id_contract_id_fkey" FOREIGN KEY ("organization_id", "contract_id") REFERENCES "support"."contracts"("organization_id", "id") ON DELETE CASCADE ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "support"."points_entries" ADD CONSTRAINT "points_entries_organization_id_author_id_fkey" FOREIGN KEY ("organization_id", "author_id") REFERENCES "directory"."users"("organization_id", "id") ON DELETE RESTRICT ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "support"."daily_points_summaries" ADD CONSTRAINT "daily_points_summaries_organization_id_fkey" FOREIGN KEY ("organization_id") REFERENCES "directory"."organizations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "support"."daily_points_summaries" ADD CONSTRAINT "daily_points_summaries_organization_id_contract_id_fkey" FOREIGN KEY ("organization_id", "contract_id") REFERENCES "support"."contracts"("organization_id", "id") ON DELETE CASCADE ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "support"."incoming_mails" ADD CONSTRAINT "incoming_mails_organization_id_fkey" FOREIGN KEY ("organization_id") REFERENCES "directory"."organizations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "support"."incoming_mails" ADD CONSTRAINT "incoming_mails_organization_id_outgoing_mail_id_fkey" FOREIGN KEY ("organization_id", "outgoing_mail_id") REFERENCES "platform"."outgoing_mails"("organization_id", "id") ON DELETE RESTRICT ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "support"."incoming_mails" ADD CONSTRAINT "incoming_mails_organization_id_mailbox_id_fkey" FOREIGN KEY ("organization_id", "mailbox_id") REFERENCES "support"."mailboxes"("organization_id", "id") ON DELETE RESTRICT ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "support"."incoming_mails" ADD CONSTRAINT "incoming_mails_organization_id_raw_file_id_fkey" FOREIGN KEY ("organization_id", "raw_file_id") REFERENCES "platform"."files"("organization_id", "id") ON DELETE RESTRICT ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "support"."incoming_mails" ADD CONSTRAINT "incoming_mails_organization_id_ticket_id_fkey" FOREIGN KEY ("organization_id", "ticket_id") REFERENCES "support"."tickets"("organization_id", "id") ON DELETE CASCADE ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "support"."incoming_mails" ADD CONSTRAINT "incoming_mails_organization_id_message_id_fkey" FOREIGN KEY ("organization_id", "message_id") REFERENCES "support"."messages"("organization_id", "id") ON DELETE CASCADE ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "support"."mailboxes" ADD CONSTRAINT "mailboxes_organization_id_fkey" FOREIGN KEY ("organization_id") REFERENCES "directory"."organizations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "support"."mailboxes" ADD CONSTRAINT "mailboxes_organization_id_team_id_fkey" FOREIGN KEY ("organization_id", "team_id") REFERENCES "support"."teams"("organization_id", "id") ON DELETE RESTRICT ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "support"."mailboxes" ADD CONSTRAINT "mailboxes_organization_id_acknowledgement_template_id_fkey" FOREIGN KEY ("organization_id", "acknowledgement_template_id") REFERENCES "support"."reply_templates"("organization_id", "id") ON DELETE RESTRICT ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "support"."imap_positions" ADD CONSTRAINT "imap_positions_organization_id_fkey" FOREIGN KEY ("organization_id") REFERENCES "directory"."organizations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "support"."imap_positions" ADD CONSTRAINT "imap_positions_organization_id_mailbox_id_fkey" FOREIGN KEY ("organization_id", "mailbox_id") REFERENCES "support"."mailboxes"("organization_id", "id") ON DELETE CASCADE ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "support"."mailgun_tokens" ADD CONSTRAINT "mailgun_tokens_organization_id_fkey" FOREIGN KEY ("organization_id") REFERENCES "directory"."organizations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "support"."messages" ADD CONSTRAINT "messages_organization_id_fkey" FOREIGN KEY ("organization_id") REFERENCES "directory"."organizations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "support"."messages" ADD CONSTRAINT "messages_organization_id_author_id_fkey" FOREIGN KEY ("organization_id", "author_id") REFERENCES "directory"."users"("organization_id", "id") ON DELETE RESTRICT ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "support"."messages" ADD CONSTRAINT "messages_organization_id_contact_id_fkey" FOREIGN KEY ("organization_id", "contact_id") REFERENCES "directory"."contacts"("organization_id", "id") ON DELETE RESTRICT ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "support"."messages" ADD CONSTRAINT "messages_organization_id_recipient_id_fkey" FOREIGN KEY ("organization_id", "recipient_id") REFERENCES "directory"."contacts"("organization_id", "id") ON DELETE RESTRICT ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "support"."messages" ADD CONSTRAINT "messages_organization_id_ticket_id_fkey" FOREIGN KEY ("organization_id", "ticket_id") REFERENCES "support"."tickets"("organization_id", "id") ON DELETE CASCADE ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "support"."messages" ADD CONSTRAINT "messages_organization_id_parent_id_fkey" FOREIGN KEY ("organization_id", "parent_id") REFERENCES "support"."messages"("organization_id", "id") ON DELETE NO ACTION ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "support"."messages" ADD CONSTRAINT "messages_organization_id_outgoing_mail_id_fkey" FOREIGN KEY ("organization_id", "outgoing_mail_id") REFERENCES "platform"."outgoing_mails"("organization_id", "id") ON DELETE RESTRICT ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "support"."ticket_ratings" ADD CONSTRAINT "ticket_ratings_organization_id_fkey" FOREIGN KEY ("organization_id") REFERENCES "directory"."organizations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "support"."ticket_ratings" ADD CONSTRAINT "ticket_ratings_organization_id_ticket_id_fkey" FOREIGN KEY ("organization_id", "ticket_id") REFERENCES "support"."tickets"("organization_id", "id") ON DELETE CASCADE ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "support"."ticket_ratings" ADD CONSTRAINT "ticket_ratings_organization_id_contact_id_fkey" FOREIGN KEY ("organization_id", "contact_id") REFERENCES "directory"."contacts"("organization_id", "id") ON DELETE RESTRICT ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "support"."business_calendars" ADD CONSTRAINT "business_calendars_organization_id_fkey" FOREIGN KEY ("organization_id") REFERENCES "directory"."organizations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "support"."service_levels" ADD CONSTRAINT "service_levels_organization_id_fkey" FOREIGN KEY ("organization_id") REFERENCES "directory"."organizations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "support"."service_levels" ADD CONSTRAINT "service_levels_organization_id_priority_id_fkey" FOREIGN KEY ("organization_id", "priority_id") REFERENCES "support"."ticket_priorities"("organization_id", "id") ON DELETE RESTRICT ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "support"."service_levels" ADD CONSTRAINT "service_levels_organization_id_contract_id_fkey" FOREIGN KEY ("organization_id", "contract_id") REFERENCES "support"."contracts"("organization_id", "id") ON DELETE RESTRICT ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "support"."service_levels" ADD CONSTRAINT "service_levels_organization_id_contract_type_id_fkey" FOREIGN KEY ("organization_id", "contract_type_id") REFERENCES "support"."contract_types"("organization_id", "id") ON DELETE RESTRICT ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "support"."service_levels" ADD CONSTRAINT "service_levels_organization_id_calendar_id_fkey" FOREIGN KEY ("organization_id", "calendar_id") REFERENCES "support"."business_calendars"("organization_id", "id") ON DELETE RESTRICT ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "support"."ticket_pauses" ADD CONSTRAINT "ticket_pauses_organization_id_fkey" FOREIGN KEY ("organization_id") REFERENCES "directory"."organizations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "support"."ticket_pauses" ADD CONSTRAINT "ticket_pauses_organization_id_ticket_id_fkey" FOREIGN KEY ("organization_id", "ticket_id") REFERENCES "support"."tickets"("organization_id", "id") ON DELETE CASCADE ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "support"."settings" ADD CONSTRAINT "settings_organization_id_fkey" FOREIGN KEY ("organization_id") REFERENCES "directory"."organizations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "support"."support_sheets" ADD CONSTRAINT "support_sheets_organization_id_fkey" FOREIGN KEY ("organization_id") REFERENCES "directory"."organizations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "support"."support_sheets" ADD CONSTRAINT "support_sheets_organization_id_customer_id_fkey" FOREIGN KEY ("organization_id", "customer_id") REFERENCES "directory"."customers"("organization_id", "id") ON DELETE RESTRICT ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "support"."sms_deliveries" ADD CONSTRAINT "sms_deliveries_organization_id_fkey" FOREIGN KEY ("organization_id") REFERENCES "directory"."organizations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "support"."sms_deliveries" ADD CONSTRAINT "sms_deliveries_organization_id_message_id_fkey" FOREIGN KEY ("organization_id", "message_id") REFERENCES "support"."messages"("organization_id", "id") ON DELETE CASCADE ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "support"."teams" ADD CONSTRAINT "teams_organization_id_fkey" FOREIGN KEY ("organization_id") REFERENCES "directory"."organizations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "support"."team_members" ADD CONSTRAINT "team_members_organization_id_fkey" FOREIGN KEY ("organization_id") REFERENCES "directory"."organizations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "support"."team_members" ADD CONSTRAINT "team_members_organization_id_team_id_fkey" FOREIGN KEY ("organization_id", "team_id") REFERENCES "support"."teams"("organization_id", "id") ON DELETE CASCADE ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "support"."team_members" ADD CONSTRAINT "team_members_organization_id_user_id_fkey" FOREIGN KEY ("organization_id", "user_id") REFERENCES "directory"."users"("organization_id", "id") ON DELETE CASCADE ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "support"."reply_templates" ADD CONSTRAINT "reply_templates_organization_id_fkey" FOREIGN KEY ("organization_id") REFERENCES "directory"."organizations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "support"."ticket_templates" ADD CONSTRAINT "ticket_templates_organization_id_fkey" FOREIGN KEY ("organization_id") REFERENCES "directory"."organizations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "support"."ticket_templates" ADD CONSTRAINT "ticket_templates_organization_id_team_id_fkey" FOREIGN KEY ("organization_id", "team_id") REFERENCES "support"."teams"("organization_id", "id") ON DELETE RESTRICT ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "support"."ticket_templates" ADD CONSTRAINT "ticket_templates_organization_id_priority_id_fkey" FOREIGN KEY ("organization_id", "priority_id") REFERENCES "support"."ticket_priorities"("organization_id", "id") ON DELETE RESTRICT ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "support"."ticket_templates" ADD CONSTRAINT "ticket_templates_organization_id_category_id_fkey" FOREIGN KEY ("organization_id", "category_id") REFERENCES "support"."ticket_categories"("organization_id", "id") ON DELETE RESTRICT ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "support"."tickets" ADD CONSTRAINT "tickets_organization_id_fkey" FOREIGN KEY ("organization_id") REFERENCES "directory"."organizations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "support"."tickets" ADD CONSTRAINT "tickets_organization_id_contact_id_fkey" FOREIGN KEY ("organization_id", "contact_id") REFERENCES "directory"."contacts"("organization_id", "id") ON DELETE RESTRICT ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "support"."tickets" ADD CONSTRAINT "tickets_organization_id_customer_id_fkey" FOREIGN KEY ("organization_id", "customer_id") REFERENCES "directory"."customers"("organization_id", "id") ON DELETE RESTRICT ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "support"."tickets" ADD CONSTRAINT "tickets_organization_id_contract_id_fkey" FOREIGN KEY ("organization_id", "contract_id") REFERENCES "support"."contracts"("organization_id", "id") ON DELETE RESTRICT ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "support"."tickets" ADD CONSTRAINT "tickets_organization_id_team_id_fkey" FOREIGN KEY ("organization_id", "team_id") REFERENCES "support"."teams"("organization_id", "id") ON DELETE RESTRICT ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "support"."tickets" ADD CONSTRAINT "tickets_organization_id_assignee_id_fkey" FOREIGN KEY ("organization_id", "assignee_id") REFERENCES "directory"."users"("organization_id", "id") ON DELETE RESTRICT ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "support"."tickets" ADD CONSTRAINT "tickets_organization_id_assigned_by_id_fkey" FOREIGN KEY ("organization_id", "assigned_by_id") REFERENCES "directory"."users"("organization_id", "id") ON DELETE RESTRICT ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "support"."tickets" ADD CONSTRAINT "tickets_organization_id_opened_by_id_fkey" FOREIGN KEY ("organization_id", "opened_by_id") REFERENCES "directory"."users"("organization_id", "id") ON DELETE RESTRICT ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "support"."tickets" ADD CONSTRAINT "tickets_organization_id_status_id_fkey" FOREIGN KEY ("organization_id", "status_id") REFERENCES "support"."ticket_statuses"("organization_id", "id") ON DELETE RESTRICT ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "support"."tickets" ADD CONSTRAINT "tickets_organization_id_priority_id_fkey" FOREIGN KEY ("organization_id", "priority_id") REFERENCES "support"."ticket_priorities"("organization_id", "id") ON DELETE RESTRICT ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "support"."tickets" ADD CONSTRAINT "tickets_organization_id_category_id_fkey" FOREIGN KEY ("organization_id", "category_id") REFERENCES "support"."ticket_categories"("organization_id", "id") ON DELETE RESTRICT ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "support"."tickets" ADD CONSTRAINT "tickets_organization_id_sub_category_id_fkey" FOREIGN KEY ("organization_id", "sub_category_id") REFERENCES "support"."ticket_sub_categories"("organization_id", "id") ON DELETE RESTRICT ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "support"."tickets" ADD CONSTRAINT "tickets_organization_id_merged_into_id_fkey" FOREIGN KEY ("organization_id", "merged_into_id") REFERENCES "support"."tickets"("organization_id", "id") ON DELETE CASCADE ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "support"."tickets" ADD CONSTRAINT "tickets_organization_id_mailbox_id_fkey" FOREIGN KEY ("organization_id", "mailbox_id") REFERENCES "support"."mailboxes"("organization_id", "id") ON DELETE RESTRICT ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "support"."tickets" ADD CONSTRAINT "tickets_organization_id_service_level_id_fkey" FOREIGN KEY ("organization_id", "service_level_id") REFERENCES "support"."service_levels"("organization_id", "id") ON DELETE RESTRICT ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "support"."ticket_contacts" ADD CONSTRAINT "ticket_contacts_organization_id_fkey" FOREIGN KEY ("organization_id") REFERENCES "directory"."organizations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "support"."ticket_contacts" ADD CONSTRAINT "ticket_contacts_organization_id_ticket_id_fkey" FOREIGN KEY ("organization_id", "ticket_id") REFERENCES "support"."tickets"("organization_id", "id") ON DELETE CASCADE ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "support"."ticket_contacts" ADD CONSTRAINT "ticket_contacts_organization_id_contact_id_fkey" FOREIGN KEY ("organization_id", "contact_id") REFERENCES "directory"."contacts"("organization_id", "id") ON DELETE RESTRICT ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "support"."time_segments" ADD CONSTRAINT "time_segments_organization_id_fkey" FOREIGN KEY ("organization_id") REFERENCES "directory"."organizations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "support"."time_segments" ADD CONSTRAINT "time_segments_organization_id_ticket_id_fkey" FOREIGN KEY ("organization_id", "ticket_id") REFERENCES "support"."tickets"("organization_id", "id") ON DELETE RESTRICT ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "support"."time_segments" ADD CONSTRAINT "time_segments_organization_id_user_id_fkey" FOREIGN KEY ("organization_id", "user_id") REFERENCES "directory"."users"("organization_id", "id") ON DELETE RESTRICT ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "support"."time_segments" ADD CONSTRAINT "time_segments_organization_id_contract_id_fkey" FOREIGN KEY ("organization_id", "contract_id") REFERENCES "support"."contracts"("organization_id", "id") ON DELETE RESTRICT ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "support"."timers" ADD CONSTRAINT "timers_organization_id_fkey" FOREIGN KEY ("organization_id") REFERENCES "directory"."organizations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "support"."timers" ADD CONSTRAINT "timers_organization_id_user_id_fkey" FOREIGN KEY ("organization_id", "user_id") REFERENCES "directory"."users"("organization_id", "id") ON DELETE RESTRICT ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "support"."timers" ADD CONSTRAINT "timers_organization_id_ticket_id_fkey" FOREIGN KEY ("organization_id", "ticket_id") REFERENCES "support"."tickets"("organization_id", "id") ON DELETE CASCADE ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "support"."translations" ADD CONSTRAINT "translations_organization_id_fkey" FOREIGN KEY ("organization_id") REFERENCES "directory"."organizations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "support"."translations" ADD CONSTRAINT "translations_organization_id_ticket_id_fkey" FOREIGN KEY ("organization_id", "ticket_id") REFERENCES "support"."tickets"("organization_id", "id") ON DELETE CASCADE ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "support"."translations" ADD CONSTRAINT "translations_organization_id_message_id_fkey" FOREIGN KEY ("organization_id", "message_id") REFERENCES "support"."messages"("organization_id", "id") ON DELETE CASCADE ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "support"."ticket_viewers" ADD CONSTRAINT "ticket_viewers_organization_id_fkey" FOREIGN KEY ("organization_id") REFERENCES "directory"."organizations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "support"."ticket_viewers" ADD CONSTRAINT "ticket_viewers_organization_id_ticket_id_fkey" FOREIGN KEY ("organization_id", "ticket_id") REFERENCES "support"."tickets"("organization_id", "id") ON DELETE CASCADE ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "support"."ticket_viewers" ADD CONSTRAINT "ticket_viewers_organization_id_user_id_fkey" FOREIGN KEY ("organization_id", "user_id") REFERENCES "directory"."users"("organization_id", "id") ON DELETE CASCADE ON UPDATE NO ACTION;
