-- AlterTable
ALTER TABLE "directory"."users" ADD COLUMN     "avatar_file_id" UUID;

-- AddForeignKey
ALTER TABLE "directory"."users" ADD CONSTRAINT "users_organization_id_avatar_file_id_fkey" FOREIGN KEY ("organization_id", "avatar_file_id") REFERENCES "platform"."files"("organization_id", "id") ON DELETE RESTRICT ON UPDATE NO ACTION;
