-- CreateEnum
CREATE TYPE "knowledge"."help_answer_kind" AS ENUM ('WRITTEN', 'QUOTED', 'UNSURE');

-- CreateEnum
CREATE TYPE "knowledge"."help_answer_fallback" AS ENUM ('BUDGET_SPENT', 'MODEL_FAILED', 'INVENTED_CITATION', 'NO_CITATION');

-- CreateEnum
CREATE TYPE "knowledge"."help_event_kind" AS ENUM ('OPENED', 'SEARCHED', 'ARTICLE_VIEWED', 'HELPFUL_RATED', 'QUESTION_ASKED', 'ANSWERED', 'ESCALATED');

-- CreateTable
CREATE TABLE "knowledge"."answers" (
    "id" UUID NOT NULL,
    "organization_id" UUID NOT NULL,
    "question" TEXT NOT NULL,
    "kind" "knowledge"."help_answer_kind" NOT NULL,
    "text" TEXT NOT NULL,
    "confidence" DOUBLE PRECISION NOT NULL,
    "citations" JSONB NOT NULL,
    "fallback" "knowledge"."help_answer_fallback",
    "model" TEXT,
    "input_tokens" INTEGER NOT NULL DEFAULT 0,
    "output_tokens" INTEGER NOT NULL DEFAULT 0,
    "cost" DECIMAL(18,8) NOT NULL DEFAULT 0,
    "prompt_digest" TEXT,
    "is_cached" BOOLEAN NOT NULL DEFAULT false,
    "visit_id" TEXT,
    "route" TEXT,
    "segment" TEXT,
    "locale" TEXT,
    "is_helpful" BOOLEAN,
    "comment" TEXT,
    "ticket_id" UUID,
    "search_text" TEXT NOT NULL DEFAULT '',
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updated_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "answers_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "knowledge"."token_usage" (
    "id" UUID NOT NULL,
    "organization_id" UUID NOT NULL,
    "day" DATE NOT NULL,
    "tokens" INTEGER NOT NULL,
    "is_exhausted" BOOLEAN NOT NULL DEFAULT false,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updated_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "token_usage_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "knowledge"."widget_settings" (
    "id" UUID NOT NULL,
    "organization_id" UUID NOT NULL,
    "is_answering" BOOLEAN NOT NULL DEFAULT true,
    "is_escalating" BOOLEAN NOT NULL DEFAULT true,
    "is_identity_required" BOOLEAN NOT NULL DEFAULT false,
    "opens_tickets_for_wrong_answers" BOOLEAN NOT NULL DEFAULT true,
    "min_confidence" DOUBLE PRECISION NOT NULL DEFAULT 0.3,
    "daily_token_budget" INTEGER NOT NULL DEFAULT 500000,
    "input_token_price" DECIMAL(12,6) NOT NULL DEFAULT 0,
    "output_token_price" DECIMAL(12,6) NOT NULL DEFAULT 0,
    "retention_days" INTEGER NOT NULL DEFAULT 180,
    "identity_secret" TEXT,
    "links" JSONB NOT NULL DEFAULT '[]',
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updated_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "widget_settings_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "knowledge"."suggestion_rules" (
    "id" UUID NOT NULL,
    "organization_id" UUID NOT NULL,
    "route" TEXT,
    "segment" TEXT,
    "article_ids" UUID[],
    "search_text" TEXT NOT NULL DEFAULT '',
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updated_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "suggestion_rules_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "knowledge"."help_events" (
    "id" UUID NOT NULL,
    "organization_id" UUID NOT NULL,
    "kind" "knowledge"."help_event_kind" NOT NULL,
    "visit_id" TEXT,
    "route" TEXT,
    "segment" TEXT,
    "query" TEXT,
    "result_count" INTEGER,
    "source" TEXT,
    "is_helpful" BOOLEAN,
    "article_id" UUID,
    "answer_id" UUID,
    "ticket_id" UUID,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "help_events_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "answers_organization_id_created_at_id_idx" ON "knowledge"."answers"("organization_id", "created_at", "id");

-- CreateIndex
CREATE INDEX "answers_organization_id_prompt_digest_idx" ON "knowledge"."answers"("organization_id", "prompt_digest");

-- CreateIndex
CREATE UNIQUE INDEX "answers_organization_id_id_key" ON "knowledge"."answers"("organization_id", "id");

-- CreateIndex
CREATE UNIQUE INDEX "token_usage_organization_id_id_key" ON "knowledge"."token_usage"("organization_id", "id");

-- CreateIndex
CREATE UNIQUE INDEX "token_usage_organization_id_day_key" ON "knowledge"."token_usage"("organization_id", "day");

-- CreateIndex
CREATE UNIQUE INDEX "widget_settings_organization_id_id_key" ON "knowledge"."widget_settings"("organization_id", "id");

-- CreateIndex
CREATE UNIQUE INDEX "widget_settings_organization_id_key" ON "knowledge"."widget_settings"("organization_id");

-- CreateIndex
CREATE UNIQUE INDEX "suggestion_rules_organization_id_id_key" ON "knowledge"."suggestion_rules"("organization_id", "id");

-- CreateIndex
CREATE INDEX "help_events_organization_id_kind_created_at_idx" ON "knowledge"."help_events"("organization_id", "kind", "created_at");

-- CreateIndex
CREATE INDEX "help_events_organization_id_created_at_id_idx" ON "knowledge"."help_events"("organization_id", "created_at", "id");

-- CreateIndex
CREATE INDEX "help_events_organization_id_visit_id_idx" ON "knowledge"."help_events"("organization_id", "visit_id");

-- CreateIndex
CREATE UNIQUE INDEX "help_events_organization_id_id_key" ON "knowledge"."help_events"("organization_id", "id");

-- AddForeignKey
ALTER TABLE "knowledge"."answers" ADD CONSTRAINT "answers_organization_id_fkey" FOREIGN KEY ("organization_id") REFERENCES "directory"."organizations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "knowledge"."token_usage" ADD CONSTRAINT "token_usage_organization_id_fkey" FOREIGN KEY ("organization_id") REFERENCES "directory"."organizations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "knowledge"."widget_settings" ADD CONSTRAINT "widget_settings_organization_id_fkey" FOREIGN KEY ("organization_id") REFERENCES "directory"."organizations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "knowledge"."suggestion_rules" ADD CONSTRAINT "suggestion_rules_organization_id_fkey" FOREIGN KEY ("organization_id") REFERENCES "directory"."organizations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "knowledge"."help_events" ADD CONSTRAINT "help_events_organization_id_fkey" FOREIGN KEY ("organization_id") REFERENCES "directory"."organizations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

INSERT INTO "knowledge"."widget_settings" ("id", "organization_id") SELECT "id", "id" FROM "directory"."organizations";
