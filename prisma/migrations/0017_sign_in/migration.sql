-- AlterTable
ALTER TABLE "directory"."users" ADD COLUMN     "has_two_factor" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "oidc_issuer" TEXT,
ADD COLUMN     "oidc_subject" TEXT,
ADD COLUMN     "recovery_codes" TEXT[] DEFAULT ARRAY[]::TEXT[],
ADD COLUMN     "two_factor_secret" TEXT,
ADD COLUMN     "two_factor_step" INTEGER;

-- CreateIndex
CREATE UNIQUE INDEX "users_oidc_issuer_oidc_subject_organization_id_key" ON "directory"."users"("oidc_issuer", "oidc_subject", "organization_id");
