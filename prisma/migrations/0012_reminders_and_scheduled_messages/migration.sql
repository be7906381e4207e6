-- CreateEnum
CREATE TYPE "scheduling"."reminder_status" AS ENUM ('PENDING', 'SNOOZED', 'SENT', 'CANCELLED');

-- CreateEnum
CREATE TYPE "scheduling"."scheduled_message_status" AS ENUM ('SCHEDULED', 'SENT', 'CANCELLED', 'FAILED');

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

-- AddForeignKey
ALTER TABLE "scheduling"."reminders" ADD CONSTRAINT "reminders_organization_id_fkey" FOREIGN KEY ("organization_id") REFERENCES "directory"."organizations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "scheduling"."reminders" ADD CONSTRAINT "reminders_organization_id_user_id_fkey" FOREIGN KEY ("organization_id", "user_id") REFERENCES "directory"."users"("organization_id", "id") ON DELETE CASCADE ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "scheduling"."scheduled_messages" ADD CONSTRAINT "scheduled_messages_organization_id_fkey" FOREIGN KEY ("organization_id") REFERENCES "directory"."organizations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "scheduling"."scheduled_messages" ADD CONSTRAINT "scheduled_messages_organization_id_author_id_fkey" FOREIGN KEY ("organization_id", "author_id") REFERENCES "directory"."users"("organization_id", "id") ON DELETE CASCADE ON UPDATE NO ACTION;
