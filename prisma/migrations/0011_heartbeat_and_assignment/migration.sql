-- CreateEnum
CREATE TYPE "support"."team_assignment" AS ENUM ('MANUAL', 'IN_TURN', 'LOWEST_LOAD');

-- AlterTable
ALTER TABLE "scheduling"."presences" ADD COLUMN     "chosen_status" "scheduling"."presence_status" NOT NULL DEFAULT 'ONLINE',
ADD COLUMN     "last_heartbeat_at" TIMESTAMPTZ(3);

-- AlterTable
ALTER TABLE "support"."team_members" ADD COLUMN     "turn" INTEGER NOT NULL DEFAULT 0;

-- AlterTable
ALTER TABLE "support"."teams" ADD COLUMN     "assignment" "support"."team_assignment" NOT NULL DEFAULT 'MANUAL',
ADD COLUMN     "max_open_tickets" INTEGER;

-- AlterTable
ALTER TABLE "support"."tickets" ADD COLUMN     "freed_from_id" UUID;
