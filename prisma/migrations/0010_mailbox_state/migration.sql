-- AlterTable
ALTER TABLE "support"."mailboxes" ADD COLUMN     "last_skipped_mail" TEXT,
ADD COLUMN     "receiving_error" TEXT,
ADD COLUMN     "sending_error" TEXT;

-- CreateTable
CREATE TABLE "support"."imap_positions" (
    "id" UUID NOT NULL,
    "organization_id" UUID NOT NULL,
    "mailbox_id" UUID NOT NULL,
    "folder_key" TEXT NOT NULL,
    "uid_validity" BIGINT NOT NULL,
    "first_new_uid" BIGINT NOT NULL,
    "last_uid" BIGINT NOT NULL DEFAULT 0,
    "polled_at" TIMESTAMPTZ(3) NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "imap_positions_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE UNIQUE INDEX "imap_positions_organization_id_mailbox_id_key" ON "support"."imap_positions"("organization_id", "mailbox_id");

-- AddForeignKey
ALTER TABLE "support"."imap_positions" ADD CONSTRAINT "imap_positions_organization_id_fkey" FOREIGN KEY ("organization_id") REFERENCES "directory"."organizations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "support"."imap_positions" ADD CONSTRAINT "imap_positions_organization_id_mailbox_id_fkey" FOREIGN KEY ("organization_id", "mailbox_id") REFERENCES "support"."mailboxes"("organization_id", "id") ON DELETE CASCADE ON UPDATE NO ACTION;
