-- CreateTable
CREATE TABLE "billing"."invoice_sendings" (
    "id" UUID NOT NULL,
    "organization_id" UUID NOT NULL,
    "invoice_id" UUID NOT NULL,
    "outgoing_mail_id" UUID NOT NULL,
    "author_id" UUID,
    "recipients" TEXT[],
    "message" TEXT,
    "has_ubl" BOOLEAN NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "invoice_sendings_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "invoice_sendings_organization_id_invoice_id_idx" ON "billing"."invoice_sendings"("organization_id", "invoice_id");

-- CreateIndex
CREATE INDEX "invoice_sendings_organization_id_outgoing_mail_id_idx" ON "billing"."invoice_sendings"("organization_id", "outgoing_mail_id");

-- CreateIndex
CREATE UNIQUE INDEX "invoice_sendings_organization_id_id_key" ON "billing"."invoice_sendings"("organization_id", "id");

-- AddForeignKey
ALTER TABLE "billing"."invoice_sendings" ADD CONSTRAINT "invoice_sendings_organization_id_fkey" FOREIGN KEY ("organization_id") REFERENCES "directory"."organizations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "billing"."invoice_sendings" ADD CONSTRAINT "invoice_sendings_organization_id_invoice_id_fkey" FOREIGN KEY ("organization_id", "invoice_id") REFERENCES "billing"."invoices"("organization_id", "id") ON DELETE RESTRICT ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "billing"."invoice_sendings" ADD CONSTRAINT "invoice_sendings_organization_id_outgoing_mail_id_fkey" FOREIGN KEY ("organization_id", "outgoing_mail_id") REFERENCES "platform"."outgoing_mails"("organization_id", "id") ON DELETE RESTRICT ON UPDATE NO ACTION;
