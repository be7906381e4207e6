-- CreateEnum
CREATE TYPE "support"."automation_event" AS ENUM ('TICKET_CREATED', 'TICKET_UPDATED', 'TICKET_ASSIGNED', 'TICKET_CLOSED', 'CUSTOMER_MESSAGE', 'AGENT_MESSAGE');

-- CreateEnum
CREATE TYPE "support"."sms_status" AS ENUM ('WAITING', 'SENDING', 'SENT', 'DELIVERED', 'FAILED', 'UNKNOWN', 'WITHHELD');

-- AlterTable
ALTER TABLE "platform"."outgoing_mails" ADD COLUMN     "is_automatic" BOOLEAN NOT NULL DEFAULT false;

-- AlterTable
ALTER TABLE "support"."messages" ADD COLUMN     "rule_name" TEXT,
ADD COLUMN     "translated_content" JSONB,
ADD COLUMN     "translated_language" TEXT;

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
CREATE UNIQUE INDEX "automation_rules_organization_id_id_key" ON "support"."automation_rules"("organization_id", "id");

-- CreateIndex
CREATE UNIQUE INDEX "automation_rules_organization_id_name_key" ON "support"."automation_rules"("organization_id", "name");

-- CreateIndex
CREATE INDEX "support_sheets_organization_id_customer_id_idx" ON "support"."support_sheets"("organization_id", "customer_id");

-- CreateIndex
CREATE UNIQUE INDEX "support_sheets_organization_id_id_key" ON "support"."support_sheets"("organization_id", "id");

-- CreateIndex
CREATE INDEX "sms_deliveries_organization_id_message_id_idx" ON "support"."sms_deliveries"("organization_id", "message_id");

-- CreateIndex
CREATE UNIQUE INDEX "sms_deliveries_organization_id_id_key" ON "support"."sms_deliveries"("organization_id", "id");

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
ALTER TABLE "support"."automation_rules" ADD CONSTRAINT "automation_rules_organization_id_fkey" FOREIGN KEY ("organization_id") REFERENCES "directory"."organizations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "support"."support_sheets" ADD CONSTRAINT "support_sheets_organization_id_fkey" FOREIGN KEY ("organization_id") REFERENCES "directory"."organizations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "support"."support_sheets" ADD CONSTRAINT "support_sheets_organization_id_customer_id_fkey" FOREIGN KEY ("organization_id", "customer_id") REFERENCES "directory"."customers"("organization_id", "id") ON DELETE RESTRICT ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "support"."sms_deliveries" ADD CONSTRAINT "sms_deliveries_organization_id_fkey" FOREIGN KEY ("organization_id") REFERENCES "directory"."organizations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "support"."sms_deliveries" ADD CONSTRAINT "sms_deliveries_organization_id_message_id_fkey" FOREIGN KEY ("organization_id", "message_id") REFERENCES "support"."messages"("organization_id", "id") ON DELETE CASCADE ON UPDATE NO ACTION;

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
