-- CreateEnum
CREATE TYPE "support"."points_entry_kind" AS ENUM ('INITIAL', 'TOP_UP', 'ADJUSTMENT', 'RENEWAL', 'USAGE');

-- CreateEnum
CREATE TYPE "support"."time_rounding" AS ENUM ('UP', 'NEAREST', 'DOWN');

-- AlterTable
ALTER TABLE "support"."settings" ADD COLUMN     "contract_alert_addresses" TEXT[] DEFAULT ARRAY[]::TEXT[],
ADD COLUMN     "minutes_per_point" INTEGER NOT NULL DEFAULT 60,
ADD COLUMN     "rounding" "support"."time_rounding" NOT NULL DEFAULT 'UP',
ADD COLUMN     "rounding_minutes" INTEGER NOT NULL DEFAULT 1;

-- AlterTable
ALTER TABLE "support"."tickets" ADD COLUMN     "contract_id" UUID,
ADD COLUMN     "is_invoicing" BOOLEAN NOT NULL DEFAULT false;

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
CREATE INDEX "tickets_organization_id_contract_id_idx" ON "support"."tickets"("organization_id", "contract_id");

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
ALTER TABLE "support"."tickets" ADD CONSTRAINT "tickets_organization_id_contract_id_fkey" FOREIGN KEY ("organization_id", "contract_id") REFERENCES "support"."contracts"("organization_id", "id") ON DELETE RESTRICT ON UPDATE NO ACTION;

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

-- A balance is corrected by a new entry. Entries go only with a contract that was never used or renewed.
CREATE TRIGGER "append_only" BEFORE UPDATE ON "support"."points_entries"
  FOR EACH ROW EXECUTE FUNCTION "platform"."refuse_change"();

CREATE TRIGGER "kept" BEFORE DELETE ON "support"."points_entries"
  FOR EACH ROW WHEN (pg_trigger_depth() = 0 OR OLD."kind" IN ('USAGE', 'RENEWAL'))
  EXECUTE FUNCTION "platform"."refuse_change"();
