-- CreateEnum
CREATE TYPE "support"."service_notice" AS ENUM ('FIRST_RESPONSE_AT_RISK', 'FIRST_RESPONSE_BREACHED', 'RESOLUTION_AT_RISK', 'RESOLUTION_BREACHED');

-- AlterTable
ALTER TABLE "support"."tickets" ADD COLUMN     "due_at" TIMESTAMPTZ(3) NOT NULL DEFAULT '9999-12-31 00:00:00 +00:00',
ADD COLUMN     "first_response_due_at" TIMESTAMPTZ(3),
ADD COLUMN     "first_response_warning_at" TIMESTAMPTZ(3),
ADD COLUMN     "is_resolution_fixed" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "paused_at" TIMESTAMPTZ(3),
ADD COLUMN     "resolution_warning_at" TIMESTAMPTZ(3),
ADD COLUMN     "service_level_id" UUID,
ADD COLUMN     "service_notices" "support"."service_notice"[] DEFAULT ARRAY[]::"support"."service_notice"[];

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
CREATE INDEX "tickets_organization_id_service_level_id_idx" ON "support"."tickets"("organization_id", "service_level_id");

-- CreateIndex
CREATE INDEX "tickets_organization_id_due_at_id_idx" ON "support"."tickets"("organization_id", "due_at", "id");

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
ALTER TABLE "support"."tickets" ADD CONSTRAINT "tickets_organization_id_service_level_id_fkey" FOREIGN KEY ("organization_id", "service_level_id") REFERENCES "support"."service_levels"("organization_id", "id") ON DELETE RESTRICT ON UPDATE NO ACTION;
