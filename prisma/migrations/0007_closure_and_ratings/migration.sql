-- CreateEnum
CREATE TYPE "support"."team_report_frequency" AS ENUM ('OFF', 'DAILY', 'WEEKLY');

-- AlterTable
ALTER TABLE "support"."messages" ADD COLUMN     "is_closure_warning" BOOLEAN NOT NULL DEFAULT false;

-- AlterTable
ALTER TABLE "support"."settings" ADD COLUMN     "auto_closure_interval_days" INTEGER NOT NULL DEFAULT 2,
ADD COLUMN     "auto_closure_wait_days" INTEGER NOT NULL DEFAULT 3,
ADD COLUMN     "auto_closure_warning_count" INTEGER NOT NULL DEFAULT 2,
ADD COLUMN     "closure_delay_hours" INTEGER NOT NULL DEFAULT 48,
ADD COLUMN     "is_auto_closure_on" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "is_rating_on" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "team_report_addresses" TEXT[] DEFAULT ARRAY[]::TEXT[],
ADD COLUMN     "team_report_frequency" "support"."team_report_frequency" NOT NULL DEFAULT 'OFF',
ADD COLUMN     "team_report_hour" INTEGER NOT NULL DEFAULT 8,
ADD COLUMN     "team_reported_through" DATE;

-- AlterTable
ALTER TABLE "support"."tickets" ADD COLUMN     "awaiting_customer_since" TIMESTAMPTZ(3),
ADD COLUMN     "closure_due_at" TIMESTAMPTZ(3),
ADD COLUMN     "closure_warnings" TIMESTAMPTZ(3)[] DEFAULT ARRAY[]::TIMESTAMPTZ(3)[],
ADD COLUMN     "rating_requested_at" TIMESTAMPTZ(3);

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

-- CreateIndex
CREATE INDEX "ticket_ratings_organization_id_created_at_id_idx" ON "support"."ticket_ratings"("organization_id", "created_at", "id");

-- CreateIndex
CREATE INDEX "ticket_ratings_organization_id_contact_id_idx" ON "support"."ticket_ratings"("organization_id", "contact_id");

-- CreateIndex
CREATE UNIQUE INDEX "ticket_ratings_organization_id_id_key" ON "support"."ticket_ratings"("organization_id", "id");

-- CreateIndex
CREATE UNIQUE INDEX "ticket_ratings_organization_id_ticket_id_key" ON "support"."ticket_ratings"("organization_id", "ticket_id");

-- AddForeignKey
ALTER TABLE "support"."ticket_ratings" ADD CONSTRAINT "ticket_ratings_organization_id_fkey" FOREIGN KEY ("organization_id") REFERENCES "directory"."organizations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "support"."ticket_ratings" ADD CONSTRAINT "ticket_ratings_organization_id_ticket_id_fkey" FOREIGN KEY ("organization_id", "ticket_id") REFERENCES "support"."tickets"("organization_id", "id") ON DELETE CASCADE ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "support"."ticket_ratings" ADD CONSTRAINT "ticket_ratings_organization_id_contact_id_fkey" FOREIGN KEY ("organization_id", "contact_id") REFERENCES "directory"."contacts"("organization_id", "id") ON DELETE RESTRICT ON UPDATE NO ACTION;
