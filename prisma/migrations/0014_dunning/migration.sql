-- CreateEnum
CREATE TYPE "billing"."dunning_action" AS ENUM ('REMIND', 'RETRY_DEBIT', 'SEND_PAYMENT_LINK', 'ADD_FEE', 'OPEN_TICKET');

-- CreateEnum
CREATE TYPE "billing"."dunning_outcome" AS ENUM ('DONE', 'SKIPPED');

-- CreateTable
CREATE TABLE "billing"."dunning_steps" (
    "id" UUID NOT NULL,
    "organization_id" UUID NOT NULL,
    "days_after_due" INTEGER NOT NULL,
    "action" "billing"."dunning_action" NOT NULL,
    "text" TEXT,
    "fee_amount" DECIMAL(19,4),
    "is_active" BOOLEAN NOT NULL DEFAULT true,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updated_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "dunning_steps_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "billing"."dunning_events" (
    "id" UUID NOT NULL,
    "organization_id" UUID NOT NULL,
    "invoice_id" UUID NOT NULL,
    "step_id" UUID NOT NULL,
    "outgoing_mail_id" UUID,
    "ticket_id" UUID,
    "fee_invoice_id" UUID,
    "days_after_due" INTEGER NOT NULL,
    "action" "billing"."dunning_action" NOT NULL,
    "outcome" "billing"."dunning_outcome" NOT NULL,
    "note" TEXT NOT NULL,
    "taken_on" DATE NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "dunning_events_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "billing"."dunning_pauses" (
    "id" UUID NOT NULL,
    "organization_id" UUID NOT NULL,
    "invoice_id" UUID NOT NULL,
    "reason" TEXT,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updated_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "dunning_pauses_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "billing"."attention_dismissals" (
    "id" UUID NOT NULL,
    "organization_id" UUID NOT NULL,
    "kind" TEXT NOT NULL,
    "record_id" UUID NOT NULL,
    "detail" TEXT NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "attention_dismissals_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "dunning_steps_organization_id_created_at_id_idx" ON "billing"."dunning_steps"("organization_id", "created_at", "id");

-- CreateIndex
CREATE UNIQUE INDEX "dunning_steps_organization_id_id_key" ON "billing"."dunning_steps"("organization_id", "id");

-- CreateIndex
CREATE INDEX "dunning_events_organization_id_fee_invoice_id_idx" ON "billing"."dunning_events"("organization_id", "fee_invoice_id");

-- CreateIndex
CREATE INDEX "dunning_events_organization_id_created_at_id_idx" ON "billing"."dunning_events"("organization_id", "created_at", "id");

-- CreateIndex
CREATE UNIQUE INDEX "dunning_events_organization_id_id_key" ON "billing"."dunning_events"("organization_id", "id");

-- CreateIndex
CREATE UNIQUE INDEX "dunning_events_organization_id_invoice_id_step_id_key" ON "billing"."dunning_events"("organization_id", "invoice_id", "step_id");

-- CreateIndex
CREATE UNIQUE INDEX "dunning_pauses_organization_id_id_key" ON "billing"."dunning_pauses"("organization_id", "id");

-- CreateIndex
CREATE UNIQUE INDEX "dunning_pauses_organization_id_invoice_id_key" ON "billing"."dunning_pauses"("organization_id", "invoice_id");

-- CreateIndex
CREATE INDEX "attention_dismissals_organization_id_record_id_idx" ON "billing"."attention_dismissals"("organization_id", "record_id");

-- CreateIndex
CREATE UNIQUE INDEX "attention_dismissals_organization_id_id_key" ON "billing"."attention_dismissals"("organization_id", "id");

-- AddForeignKey
ALTER TABLE "billing"."dunning_steps" ADD CONSTRAINT "dunning_steps_organization_id_fkey" FOREIGN KEY ("organization_id") REFERENCES "directory"."organizations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "billing"."dunning_events" ADD CONSTRAINT "dunning_events_organization_id_fkey" FOREIGN KEY ("organization_id") REFERENCES "directory"."organizations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "billing"."dunning_events" ADD CONSTRAINT "dunning_events_organization_id_invoice_id_fkey" FOREIGN KEY ("organization_id", "invoice_id") REFERENCES "billing"."invoices"("organization_id", "id") ON DELETE RESTRICT ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "billing"."dunning_events" ADD CONSTRAINT "dunning_events_organization_id_fee_invoice_id_fkey" FOREIGN KEY ("organization_id", "fee_invoice_id") REFERENCES "billing"."invoices"("organization_id", "id") ON DELETE RESTRICT ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "billing"."dunning_pauses" ADD CONSTRAINT "dunning_pauses_organization_id_fkey" FOREIGN KEY ("organization_id") REFERENCES "directory"."organizations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "billing"."dunning_pauses" ADD CONSTRAINT "dunning_pauses_organization_id_invoice_id_fkey" FOREIGN KEY ("organization_id", "invoice_id") REFERENCES "billing"."invoices"("organization_id", "id") ON DELETE RESTRICT ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "billing"."attention_dismissals" ADD CONSTRAINT "attention_dismissals_organization_id_fkey" FOREIGN KEY ("organization_id") REFERENCES "directory"."organizations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
