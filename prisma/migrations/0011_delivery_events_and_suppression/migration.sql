-- CreateEnum
CREATE TYPE "platform"."delivery_event_kind" AS ENUM ('DELIVERED', 'OPENED', 'CLICKED', 'DELAYED', 'FAILED', 'BOUNCED', 'COMPLAINED', 'SUPPRESSED');

-- CreateEnum
CREATE TYPE "platform"."delivery_event_source" AS ENUM ('OUTBOX', 'MAILGUN', 'API', 'MAIL');

-- CreateEnum
CREATE TYPE "platform"."suppression_cause" AS ENUM ('BOUNCE', 'COMPLAINT');

-- AlterTable
ALTER TABLE "platform"."outgoing_mails" ADD COLUMN     "handed_over_at" TIMESTAMPTZ(3),
ADD COLUMN     "ignores_suppression" BOOLEAN NOT NULL DEFAULT false;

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
CREATE TABLE "support"."mailgun_tokens" (
    "id" UUID NOT NULL,
    "organization_id" UUID NOT NULL,
    "digest" TEXT NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "mailgun_tokens_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE UNIQUE INDEX "delivery_events_organization_id_outgoing_mail_id_fingerprin_key" ON "platform"."delivery_events"("organization_id", "outgoing_mail_id", "fingerprint");

-- CreateIndex
CREATE INDEX "suppressed_addresses_organization_id_address_idx" ON "platform"."suppressed_addresses"("organization_id", "address");

-- CreateIndex
CREATE INDEX "suppressed_addresses_organization_id_created_at_id_idx" ON "platform"."suppressed_addresses"("organization_id", "created_at", "id");

-- CreateIndex
CREATE INDEX "suppressed_addresses_organization_id_outgoing_mail_id_idx" ON "platform"."suppressed_addresses"("organization_id", "outgoing_mail_id");

-- CreateIndex
CREATE INDEX "mailgun_tokens_organization_id_created_at_idx" ON "support"."mailgun_tokens"("organization_id", "created_at");

-- CreateIndex
CREATE UNIQUE INDEX "mailgun_tokens_organization_id_digest_key" ON "support"."mailgun_tokens"("organization_id", "digest");

-- AddForeignKey
ALTER TABLE "platform"."delivery_events" ADD CONSTRAINT "delivery_events_organization_id_fkey" FOREIGN KEY ("organization_id") REFERENCES "directory"."organizations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "platform"."delivery_events" ADD CONSTRAINT "delivery_events_organization_id_outgoing_mail_id_fkey" FOREIGN KEY ("organization_id", "outgoing_mail_id") REFERENCES "platform"."outgoing_mails"("organization_id", "id") ON DELETE CASCADE ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "platform"."suppressed_addresses" ADD CONSTRAINT "suppressed_addresses_organization_id_fkey" FOREIGN KEY ("organization_id") REFERENCES "directory"."organizations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "platform"."suppressed_addresses" ADD CONSTRAINT "suppressed_addresses_organization_id_outgoing_mail_id_fkey" FOREIGN KEY ("organization_id", "outgoing_mail_id") REFERENCES "platform"."outgoing_mails"("organization_id", "id") ON DELETE RESTRICT ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "support"."mailgun_tokens" ADD CONSTRAINT "mailgun_tokens_organization_id_fkey" FOREIGN KEY ("organization_id") REFERENCES "directory"."organizations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
