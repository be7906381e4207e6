-- AlterEnum
ALTER TYPE "support"."origin" ADD VALUE 'IMPORT';
