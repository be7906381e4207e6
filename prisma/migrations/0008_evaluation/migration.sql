-- CreateEnum
CREATE TYPE "knowledge"."evaluation_outcome" AS ENUM ('PENDING', 'REGRESSED', 'FAILED', 'FIXED', 'PASSED');

-- CreateTable
CREATE TABLE "knowledge"."evaluation_questions" (
    "id" UUID NOT NULL,
    "organization_id" UUID NOT NULL,
    "question" TEXT NOT NULL,
    "locale" TEXT,
    "expected_article_ids" UUID[] DEFAULT ARRAY[]::UUID[],
    "search_text" TEXT NOT NULL DEFAULT '',
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updated_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "evaluation_questions_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "knowledge"."evaluation_runs" (
    "id" UUID NOT NULL,
    "organization_id" UUID NOT NULL,
    "model" TEXT,
    "question_count" INTEGER NOT NULL,
    "passed_count" INTEGER NOT NULL DEFAULT 0,
    "failed_count" INTEGER NOT NULL DEFAULT 0,
    "regressed_count" INTEGER NOT NULL DEFAULT 0,
    "finished_at" TIMESTAMPTZ(3),
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updated_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "evaluation_runs_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "knowledge"."evaluation_results" (
    "id" UUID NOT NULL,
    "organization_id" UUID NOT NULL,
    "run_id" UUID NOT NULL,
    "question_id" UUID NOT NULL,
    "question" TEXT NOT NULL,
    "locale" TEXT,
    "expected_article_ids" UUID[],
    "was_passed" BOOLEAN,
    "outcome" "knowledge"."evaluation_outcome" NOT NULL DEFAULT 'PENDING',
    "kind" "knowledge"."help_answer_kind",
    "text" TEXT,
    "confidence" DOUBLE PRECISION,
    "citations" JSONB NOT NULL DEFAULT '[]',
    "fallback" "knowledge"."help_answer_fallback",
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updated_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "evaluation_results_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE UNIQUE INDEX "evaluation_questions_organization_id_id_key" ON "knowledge"."evaluation_questions"("organization_id", "id");

-- CreateIndex
CREATE UNIQUE INDEX "evaluation_runs_organization_id_id_key" ON "knowledge"."evaluation_runs"("organization_id", "id");

-- CreateIndex
CREATE INDEX "evaluation_results_organization_id_run_id_outcome_idx" ON "knowledge"."evaluation_results"("organization_id", "run_id", "outcome");

-- CreateIndex
CREATE UNIQUE INDEX "evaluation_results_organization_id_id_key" ON "knowledge"."evaluation_results"("organization_id", "id");

-- AddForeignKey
ALTER TABLE "knowledge"."evaluation_questions" ADD CONSTRAINT "evaluation_questions_organization_id_fkey" FOREIGN KEY ("organization_id") REFERENCES "directory"."organizations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "knowledge"."evaluation_runs" ADD CONSTRAINT "evaluation_runs_organization_id_fkey" FOREIGN KEY ("organization_id") REFERENCES "directory"."organizations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "knowledge"."evaluation_results" ADD CONSTRAINT "evaluation_results_organization_id_fkey" FOREIGN KEY ("organization_id") REFERENCES "directory"."organizations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "knowledge"."evaluation_results" ADD CONSTRAINT "evaluation_results_organization_id_run_id_fkey" FOREIGN KEY ("organization_id", "run_id") REFERENCES "knowledge"."evaluation_runs"("organization_id", "id") ON DELETE CASCADE ON UPDATE CASCADE;
