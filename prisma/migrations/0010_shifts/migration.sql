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

-- CreateIndex
CREATE UNIQUE INDEX "schedules_organization_id_id_key" ON "scheduling"."schedules"("organization_id", "id");

-- CreateIndex
CREATE UNIQUE INDEX "schedules_organization_id_user_id_key" ON "scheduling"."schedules"("organization_id", "user_id");

-- CreateIndex
CREATE INDEX "schedule_overrides_organization_id_schedule_id_date_idx" ON "scheduling"."schedule_overrides"("organization_id", "schedule_id", "date");

-- CreateIndex
CREATE UNIQUE INDEX "schedule_overrides_organization_id_id_key" ON "scheduling"."schedule_overrides"("organization_id", "id");

-- AddForeignKey
ALTER TABLE "scheduling"."schedules" ADD CONSTRAINT "schedules_organization_id_fkey" FOREIGN KEY ("organization_id") REFERENCES "directory"."organizations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "scheduling"."schedules" ADD CONSTRAINT "schedules_organization_id_user_id_fkey" FOREIGN KEY ("organization_id", "user_id") REFERENCES "directory"."users"("organization_id", "id") ON DELETE CASCADE ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "scheduling"."schedule_overrides" ADD CONSTRAINT "schedule_overrides_organization_id_fkey" FOREIGN KEY ("organization_id") REFERENCES "directory"."organizations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "scheduling"."schedule_overrides" ADD CONSTRAINT "schedule_overrides_organization_id_schedule_id_fkey" FOREIGN KEY ("organization_id", "schedule_id") REFERENCES "scheduling"."schedules"("organization_id", "id") ON DELETE CASCADE ON UPDATE NO ACTION;
