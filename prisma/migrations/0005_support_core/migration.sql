-- CreateEnum
CREATE TYPE "support"."message_kind" AS ENUM ('COMMENT', 'NOTE', 'EMAIL', 'SMS');

-- CreateEnum
CREATE TYPE "support"."origin" AS ENUM ('BACK_OFFICE', 'API', 'MAIL', 'SYSTEM');

-- DropIndex
DROP INDEX "support"."messages_organization_id_ticket_id_idx";

-- AlterTable
ALTER TABLE "platform"."audit_entries" ADD COLUMN     "cause" TEXT;

-- AlterTable
ALTER TABLE "platform"."outgoing_mails" ADD COLUMN     "attachments" JSONB NOT NULL DEFAULT '[]';

-- AlterTable
ALTER TABLE "support"."attachments" ADD COLUMN     "description" TEXT,
ADD COLUMN     "filename" TEXT NOT NULL,
ADD COLUMN     "search_text" TEXT NOT NULL DEFAULT '',
ADD COLUMN     "uploaded_by_id" UUID;

-- AlterTable
ALTER TABLE "support"."incoming_mails" ADD COLUMN     "message_id" UUID;

-- AlterTable
ALTER TABLE "support"."messages" DROP COLUMN "is_internal",
ADD COLUMN     "deleted_at" TIMESTAMPTZ(3),
ADD COLUMN     "edited_at" TIMESTAMPTZ(3),
ADD COLUMN     "is_copied_to_sales" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "is_from_customer" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "kind" "support"."message_kind" NOT NULL,
ADD COLUMN     "metadata" JSONB,
ADD COLUMN     "origin" "support"."origin" NOT NULL,
ADD COLUMN     "parent_id" UUID,
ADD COLUMN     "recipient_id" UUID,
ADD COLUMN     "seen_at" TIMESTAMPTZ(3);

-- AlterTable
ALTER TABLE "support"."tickets" ADD COLUMN     "assigned_at" TIMESTAMPTZ(3),
ADD COLUMN     "assigned_by_id" UUID,
ADD COLUMN     "awaiting_reply_since" TIMESTAMPTZ(3),
ADD COLUMN     "closure_requested_at" TIMESTAMPTZ(3),
ADD COLUMN     "expected_resolution_at" TIMESTAMPTZ(3) NOT NULL,
ADD COLUMN     "has_unread_replies" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "is_billable" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "is_billed" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "merged_into_id" UUID,
ADD COLUMN     "opened_at" TIMESTAMPTZ(3) NOT NULL,
ADD COLUMN     "sub_category_id" UUID,
ADD COLUMN     "tags" TEXT[] DEFAULT ARRAY[]::TEXT[],
ADD COLUMN     "team_id" UUID,
DROP COLUMN "origin",
ADD COLUMN     "origin" "support"."origin" NOT NULL;

-- DropEnum
DROP TYPE "support"."ticket_origin";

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
CREATE TABLE "support"."settings" (
    "id" UUID NOT NULL,
    "organization_id" UUID NOT NULL,
    "expected_resolution_minutes" INTEGER NOT NULL DEFAULT 240,
    "sales_addresses" TEXT[] DEFAULT ARRAY[]::TEXT[],
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updated_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "settings_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "support"."teams" (
    "id" UUID NOT NULL,
    "organization_id" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "description" TEXT,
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
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "team_members_pkey" PRIMARY KEY ("id")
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

-- CreateIndex
CREATE INDEX "ticket_sub_categories_organization_id_priority_id_idx" ON "support"."ticket_sub_categories"("organization_id", "priority_id");

-- CreateIndex
CREATE UNIQUE INDEX "ticket_sub_categories_organization_id_id_key" ON "support"."ticket_sub_categories"("organization_id", "id");

-- CreateIndex
CREATE UNIQUE INDEX "ticket_sub_categories_organization_id_category_id_name_key" ON "support"."ticket_sub_categories"("organization_id", "category_id", "name");

-- CreateIndex
CREATE UNIQUE INDEX "settings_organization_id_id_key" ON "support"."settings"("organization_id", "id");

-- CreateIndex
CREATE UNIQUE INDEX "settings_organization_id_key" ON "support"."settings"("organization_id");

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
CREATE INDEX "ticket_contacts_organization_id_contact_id_idx" ON "support"."ticket_contacts"("organization_id", "contact_id");

-- CreateIndex
CREATE UNIQUE INDEX "ticket_contacts_organization_id_id_key" ON "support"."ticket_contacts"("organization_id", "id");

-- CreateIndex
CREATE UNIQUE INDEX "ticket_contacts_organization_id_ticket_id_contact_id_key" ON "support"."ticket_contacts"("organization_id", "ticket_id", "contact_id");

-- CreateIndex
CREATE INDEX "attachments_organization_id_created_at_id_idx" ON "support"."attachments"("organization_id", "created_at", "id");

-- CreateIndex
CREATE INDEX "attachments_organization_id_uploaded_by_id_idx" ON "support"."attachments"("organization_id", "uploaded_by_id");

-- CreateIndex
CREATE UNIQUE INDEX "attachments_organization_id_id_key" ON "support"."attachments"("organization_id", "id");

-- CreateIndex
CREATE INDEX "incoming_mails_organization_id_message_id_idx" ON "support"."incoming_mails"("organization_id", "message_id");

-- CreateIndex
CREATE INDEX "messages_organization_id_ticket_id_created_at_id_idx" ON "support"."messages"("organization_id", "ticket_id", "created_at", "id");

-- CreateIndex
CREATE INDEX "messages_organization_id_recipient_id_idx" ON "support"."messages"("organization_id", "recipient_id");

-- CreateIndex
CREATE INDEX "messages_organization_id_parent_id_idx" ON "support"."messages"("organization_id", "parent_id");

-- CreateIndex
CREATE INDEX "tickets_organization_id_team_id_idx" ON "support"."tickets"("organization_id", "team_id");

-- CreateIndex
CREATE INDEX "tickets_organization_id_assigned_by_id_idx" ON "support"."tickets"("organization_id", "assigned_by_id");

-- CreateIndex
CREATE INDEX "tickets_organization_id_sub_category_id_idx" ON "support"."tickets"("organization_id", "sub_category_id");

-- CreateIndex
CREATE INDEX "tickets_organization_id_merged_into_id_idx" ON "support"."tickets"("organization_id", "merged_into_id");

-- AddForeignKey
ALTER TABLE "support"."attachments" ADD CONSTRAINT "attachments_organization_id_uploaded_by_id_fkey" FOREIGN KEY ("organization_id", "uploaded_by_id") REFERENCES "directory"."users"("organization_id", "id") ON DELETE RESTRICT ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "support"."ticket_sub_categories" ADD CONSTRAINT "ticket_sub_categories_organization_id_fkey" FOREIGN KEY ("organization_id") REFERENCES "directory"."organizations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "support"."ticket_sub_categories" ADD CONSTRAINT "ticket_sub_categories_organization_id_category_id_fkey" FOREIGN KEY ("organization_id", "category_id") REFERENCES "support"."ticket_categories"("organization_id", "id") ON DELETE RESTRICT ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "support"."ticket_sub_categories" ADD CONSTRAINT "ticket_sub_categories_organization_id_priority_id_fkey" FOREIGN KEY ("organization_id", "priority_id") REFERENCES "support"."ticket_priorities"("organization_id", "id") ON DELETE RESTRICT ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "support"."incoming_mails" ADD CONSTRAINT "incoming_mails_organization_id_message_id_fkey" FOREIGN KEY ("organization_id", "message_id") REFERENCES "support"."messages"("organization_id", "id") ON DELETE CASCADE ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "support"."messages" ADD CONSTRAINT "messages_organization_id_recipient_id_fkey" FOREIGN KEY ("organization_id", "recipient_id") REFERENCES "directory"."contacts"("organization_id", "id") ON DELETE RESTRICT ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "support"."messages" ADD CONSTRAINT "messages_organization_id_parent_id_fkey" FOREIGN KEY ("organization_id", "parent_id") REFERENCES "support"."messages"("organization_id", "id") ON DELETE NO ACTION ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "support"."settings" ADD CONSTRAINT "settings_organization_id_fkey" FOREIGN KEY ("organization_id") REFERENCES "directory"."organizations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "support"."teams" ADD CONSTRAINT "teams_organization_id_fkey" FOREIGN KEY ("organization_id") REFERENCES "directory"."organizations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "support"."team_members" ADD CONSTRAINT "team_members_organization_id_fkey" FOREIGN KEY ("organization_id") REFERENCES "directory"."organizations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "support"."team_members" ADD CONSTRAINT "team_members_organization_id_team_id_fkey" FOREIGN KEY ("organization_id", "team_id") REFERENCES "support"."teams"("organization_id", "id") ON DELETE CASCADE ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "support"."team_members" ADD CONSTRAINT "team_members_organization_id_user_id_fkey" FOREIGN KEY ("organization_id", "user_id") REFERENCES "directory"."users"("organization_id", "id") ON DELETE CASCADE ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "support"."tickets" ADD CONSTRAINT "tickets_organization_id_team_id_fkey" FOREIGN KEY ("organization_id", "team_id") REFERENCES "support"."teams"("organization_id", "id") ON DELETE RESTRICT ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "support"."tickets" ADD CONSTRAINT "tickets_organization_id_assigned_by_id_fkey" FOREIGN KEY ("organization_id", "assigned_by_id") REFERENCES "directory"."users"("organization_id", "id") ON DELETE RESTRICT ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "support"."tickets" ADD CONSTRAINT "tickets_organization_id_sub_category_id_fkey" FOREIGN KEY ("organization_id", "sub_category_id") REFERENCES "support"."ticket_sub_categories"("organization_id", "id") ON DELETE RESTRICT ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "support"."tickets" ADD CONSTRAINT "tickets_organization_id_merged_into_id_fkey" FOREIGN KEY ("organization_id", "merged_into_id") REFERENCES "support"."tickets"("organization_id", "id") ON DELETE CASCADE ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "support"."ticket_contacts" ADD CONSTRAINT "ticket_contacts_organization_id_fkey" FOREIGN KEY ("organization_id") REFERENCES "directory"."organizations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "support"."ticket_contacts" ADD CONSTRAINT "ticket_contacts_organization_id_ticket_id_fkey" FOREIGN KEY ("organization_id", "ticket_id") REFERENCES "support"."tickets"("organization_id", "id") ON DELETE CASCADE ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "support"."ticket_contacts" ADD CONSTRAINT "ticket_contacts_organization_id_contact_id_fkey" FOREIGN KEY ("organization_id", "contact_id") REFERENCES "directory"."contacts"("organization_id", "id") ON DELETE RESTRICT ON UPDATE NO ACTION;
