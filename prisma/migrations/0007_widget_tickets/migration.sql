-- AlterEnum
ALTER TYPE "support"."origin" ADD VALUE 'WIDGET';

-- CreateTable
CREATE TABLE "support"."ticket_visitors" (
    "id" UUID NOT NULL,
    "organization_id" UUID NOT NULL,
    "ticket_id" UUID NOT NULL,
    "subject" TEXT NOT NULL,
    "message" TEXT NOT NULL,
    "name" TEXT,
    "email" TEXT,
    "external_id" TEXT,
    "segment" TEXT,
    "route" TEXT,
    "locale" TEXT,
    "is_signed" BOOLEAN NOT NULL DEFAULT false,
    "is_segment_signed" BOOLEAN NOT NULL DEFAULT false,
    "sees_replies" BOOLEAN NOT NULL DEFAULT true,
    "contact_id" UUID,
    "inbox" TEXT,
    "confirmation_sent_at" TIMESTAMPTZ(3),
    "opening_message_id" UUID,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updated_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "ticket_visitors_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "support"."visitor_messages" (
    "id" UUID NOT NULL,
    "organization_id" UUID NOT NULL,
    "visitor_id" UUID NOT NULL,
    "message_id" UUID NOT NULL,
    "is_mail_owed" BOOLEAN NOT NULL DEFAULT false,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "visitor_messages_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "support"."segment_rules" (
    "id" UUID NOT NULL,
    "organization_id" UUID NOT NULL,
    "segment" TEXT,
    "priority_id" UUID,
    "team_id" UUID,
    "redirect_url" TEXT,
    "requires_identity" BOOLEAN NOT NULL DEFAULT true,
    "search_text" TEXT NOT NULL DEFAULT '',
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updated_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "segment_rules_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "ticket_visitors_organization_id_ticket_id_idx" ON "support"."ticket_visitors"("organization_id", "ticket_id");

-- CreateIndex
CREATE INDEX "ticket_visitors_organization_id_contact_id_idx" ON "support"."ticket_visitors"("organization_id", "contact_id");

-- CreateIndex
CREATE INDEX "ticket_visitors_organization_id_confirmation_sent_at_idx" ON "support"."ticket_visitors"("organization_id", "confirmation_sent_at");

-- CreateIndex
CREATE UNIQUE INDEX "ticket_visitors_organization_id_id_key" ON "support"."ticket_visitors"("organization_id", "id");

-- CreateIndex
CREATE INDEX "visitor_messages_organization_id_message_id_idx" ON "support"."visitor_messages"("organization_id", "message_id");

-- CreateIndex
CREATE UNIQUE INDEX "visitor_messages_organization_id_id_key" ON "support"."visitor_messages"("organization_id", "id");

-- CreateIndex
CREATE UNIQUE INDEX "visitor_messages_organization_id_visitor_id_message_id_key" ON "support"."visitor_messages"("organization_id", "visitor_id", "message_id");

-- CreateIndex
CREATE INDEX "segment_rules_organization_id_priority_id_idx" ON "support"."segment_rules"("organization_id", "priority_id");

-- CreateIndex
CREATE INDEX "segment_rules_organization_id_team_id_idx" ON "support"."segment_rules"("organization_id", "team_id");

-- CreateIndex
CREATE UNIQUE INDEX "segment_rules_organization_id_id_key" ON "support"."segment_rules"("organization_id", "id");

-- CreateIndex
CREATE UNIQUE INDEX "segment_rules_organization_id_segment_key" ON "support"."segment_rules"("organization_id", "segment");

-- AddForeignKey
ALTER TABLE "support"."ticket_visitors" ADD CONSTRAINT "ticket_visitors_organization_id_fkey" FOREIGN KEY ("organization_id") REFERENCES "directory"."organizations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "support"."ticket_visitors" ADD CONSTRAINT "ticket_visitors_organization_id_ticket_id_fkey" FOREIGN KEY ("organization_id", "ticket_id") REFERENCES "support"."tickets"("organization_id", "id") ON DELETE CASCADE ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "support"."ticket_visitors" ADD CONSTRAINT "ticket_visitors_organization_id_contact_id_fkey" FOREIGN KEY ("organization_id", "contact_id") REFERENCES "directory"."contacts"("organization_id", "id") ON DELETE RESTRICT ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "support"."visitor_messages" ADD CONSTRAINT "visitor_messages_organization_id_fkey" FOREIGN KEY ("organization_id") REFERENCES "directory"."organizations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "support"."visitor_messages" ADD CONSTRAINT "visitor_messages_organization_id_visitor_id_fkey" FOREIGN KEY ("organization_id", "visitor_id") REFERENCES "support"."ticket_visitors"("organization_id", "id") ON DELETE CASCADE ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "support"."visitor_messages" ADD CONSTRAINT "visitor_messages_organization_id_message_id_fkey" FOREIGN KEY ("organization_id", "message_id") REFERENCES "support"."messages"("organization_id", "id") ON DELETE CASCADE ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "support"."segment_rules" ADD CONSTRAINT "segment_rules_organization_id_fkey" FOREIGN KEY ("organization_id") REFERENCES "directory"."organizations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "support"."segment_rules" ADD CONSTRAINT "segment_rules_organization_id_priority_id_fkey" FOREIGN KEY ("organization_id", "priority_id") REFERENCES "support"."ticket_priorities"("organization_id", "id") ON DELETE RESTRICT ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "support"."segment_rules" ADD CONSTRAINT "segment_rules_organization_id_team_id_fkey" FOREIGN KEY ("organization_id", "team_id") REFERENCES "support"."teams"("organization_id", "id") ON DELETE RESTRICT ON UPDATE NO ACTION;
