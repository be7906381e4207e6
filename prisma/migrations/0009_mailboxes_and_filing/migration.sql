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

-- AlterTable
ALTER TABLE "platform"."outgoing_mails" ADD COLUMN     "cc" TEXT[] DEFAULT ARRAY[]::TEXT[],
ADD COLUMN     "mailbox_id" UUID,
ADD COLUMN     "reply_to" TEXT,
ADD COLUMN     "sender_address" TEXT;

-- AlterTable
ALTER TABLE "support"."incoming_mails" ADD COLUMN     "cc" TEXT[] DEFAULT ARRAY[]::TEXT[],
ADD COLUMN     "is_notified" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "mailbox_id" UUID,
ADD COLUMN     "outgoing_mail_id" UUID,
ADD COLUMN     "queue_reason" "support"."queue_reason",
ADD COLUMN     "quotation" JSONB,
ADD COLUMN     "recipients" TEXT[] DEFAULT ARRAY[]::TEXT[],
ADD COLUMN     "sent_at" TIMESTAMPTZ(3),
ADD COLUMN     "status" "support"."incoming_mail_status" NOT NULL DEFAULT 'QUEUED';

-- AlterTable
ALTER TABLE "support"."tickets" ADD COLUMN     "mailbox_id" UUID;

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
    "team_id" UUID,
    "acknowledgement_template_id" UUID,
    "search_text" TEXT NOT NULL DEFAULT '',
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updated_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "mailboxes_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "mailboxes_organization_id_team_id_idx" ON "support"."mailboxes"("organization_id", "team_id");

-- CreateIndex
CREATE INDEX "mailboxes_organization_id_acknowledgement_template_id_idx" ON "support"."mailboxes"("organization_id", "acknowledgement_template_id");

-- CreateIndex
CREATE UNIQUE INDEX "mailboxes_organization_id_id_key" ON "support"."mailboxes"("organization_id", "id");

-- CreateIndex
CREATE UNIQUE INDEX "mailboxes_organization_id_address_key" ON "support"."mailboxes"("organization_id", "address");

-- CreateIndex
CREATE INDEX "incoming_mails_organization_id_status_created_at_idx" ON "support"."incoming_mails"("organization_id", "status", "created_at");

-- CreateIndex
CREATE INDEX "incoming_mails_organization_id_sender_address_created_at_idx" ON "support"."incoming_mails"("organization_id", "sender_address", "created_at");

-- CreateIndex
CREATE INDEX "incoming_mails_organization_id_outgoing_mail_id_idx" ON "support"."incoming_mails"("organization_id", "outgoing_mail_id");

-- CreateIndex
CREATE INDEX "incoming_mails_organization_id_mailbox_id_idx" ON "support"."incoming_mails"("organization_id", "mailbox_id");

-- CreateIndex
CREATE INDEX "tickets_organization_id_mailbox_id_idx" ON "support"."tickets"("organization_id", "mailbox_id");

-- AddForeignKey
ALTER TABLE "support"."incoming_mails" ADD CONSTRAINT "incoming_mails_organization_id_outgoing_mail_id_fkey" FOREIGN KEY ("organization_id", "outgoing_mail_id") REFERENCES "platform"."outgoing_mails"("organization_id", "id") ON DELETE RESTRICT ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "support"."incoming_mails" ADD CONSTRAINT "incoming_mails_organization_id_mailbox_id_fkey" FOREIGN KEY ("organization_id", "mailbox_id") REFERENCES "support"."mailboxes"("organization_id", "id") ON DELETE RESTRICT ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "support"."mailboxes" ADD CONSTRAINT "mailboxes_organization_id_fkey" FOREIGN KEY ("organization_id") REFERENCES "directory"."organizations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "support"."mailboxes" ADD CONSTRAINT "mailboxes_organization_id_team_id_fkey" FOREIGN KEY ("organization_id", "team_id") REFERENCES "support"."teams"("organization_id", "id") ON DELETE RESTRICT ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "support"."mailboxes" ADD CONSTRAINT "mailboxes_organization_id_acknowledgement_template_id_fkey" FOREIGN KEY ("organization_id", "acknowledgement_template_id") REFERENCES "support"."reply_templates"("organization_id", "id") ON DELETE RESTRICT ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "support"."tickets" ADD CONSTRAINT "tickets_organization_id_mailbox_id_fkey" FOREIGN KEY ("organization_id", "mailbox_id") REFERENCES "support"."mailboxes"("organization_id", "id") ON DELETE RESTRICT ON UPDATE NO ACTION;
