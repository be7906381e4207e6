-- DropIndex
DROP INDEX "support"."tickets_organization_id_assignee_id_idx";

-- DropIndex
DROP INDEX "support"."tickets_organization_id_category_id_idx";

-- DropIndex
DROP INDEX "support"."tickets_organization_id_customer_id_idx";

-- DropIndex
DROP INDEX "support"."tickets_organization_id_priority_id_idx";

-- DropIndex
DROP INDEX "support"."tickets_organization_id_status_id_idx";

-- DropIndex
DROP INDEX "support"."tickets_organization_id_team_id_idx";

-- AlterTable
ALTER TABLE "support"."tickets" ADD COLUMN     "sort_text" TEXT NOT NULL DEFAULT '';

-- CreateTable
CREATE TABLE "support"."ticket_tallies" (
    "id" UUID NOT NULL DEFAULT gen_random_uuid(),
    "organization_id" UUID NOT NULL,
    "is_open" BOOLEAN NOT NULL,
    "assignee_id" UUID,
    "team_id" UUID,
    "count" INTEGER NOT NULL,

    CONSTRAINT "ticket_tallies_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "ticket_tallies_organization_id_idx" ON "support"."ticket_tallies"("organization_id");

-- CreateIndex
CREATE INDEX "tickets_organization_id_customer_id_updated_at_id_idx" ON "support"."tickets"("organization_id", "customer_id", "updated_at", "id");

-- CreateIndex
CREATE INDEX "tickets_organization_id_team_id_is_open_updated_at_id_idx" ON "support"."tickets"("organization_id", "team_id", "is_open", "updated_at", "id");

-- CreateIndex
CREATE INDEX "tickets_organization_id_assignee_id_is_open_updated_at_id_idx" ON "support"."tickets"("organization_id", "assignee_id", "is_open", "updated_at", "id");

-- CreateIndex
CREATE INDEX "tickets_organization_id_status_id_updated_at_id_idx" ON "support"."tickets"("organization_id", "status_id", "updated_at", "id");

-- CreateIndex
CREATE INDEX "tickets_organization_id_priority_id_updated_at_id_idx" ON "support"."tickets"("organization_id", "priority_id", "updated_at", "id");

-- CreateIndex
CREATE INDEX "tickets_organization_id_category_id_updated_at_id_idx" ON "support"."tickets"("organization_id", "category_id", "updated_at", "id");

-- CreateIndex
CREATE INDEX "tickets_organization_id_opened_at_id_idx" ON "support"."tickets"("organization_id", "opened_at", "id");

-- CreateIndex
CREATE INDEX "tickets_organization_id_expected_resolution_at_id_idx" ON "support"."tickets"("organization_id", "expected_resolution_at", "id");

-- CreateIndex
CREATE INDEX "tickets_organization_id_sort_text_id_idx" ON "support"."tickets"("organization_id", "sort_text", "id");

-- CreateIndex
CREATE INDEX "tickets_organization_id_origin_idx" ON "support"."tickets"("organization_id", "origin");

-- CreateIndex
CREATE INDEX "tickets_organization_id_is_billable_is_billed_idx" ON "support"."tickets"("organization_id", "is_billable", "is_billed");

-- CreateIndex
CREATE INDEX "tickets_organization_id_is_billed_idx" ON "support"."tickets"("organization_id", "is_billed");

-- CreateIndex
CREATE INDEX "tickets_organization_id_is_invoicing_idx" ON "support"."tickets"("organization_id", "is_invoicing");

-- CreateIndex
CREATE INDEX "tickets_organization_id_has_unread_replies_idx" ON "support"."tickets"("organization_id", "has_unread_replies");

-- CreateIndex
CREATE INDEX "tickets_organization_id_closure_requested_at_idx" ON "support"."tickets"("organization_id", "closure_requested_at");

-- CreateIndex
CREATE INDEX "tickets_tags_idx" ON "support"."tickets" USING GIN ("tags");

-- CreateIndex
CREATE INDEX "tickets_number_idx" ON "support"."tickets" USING GIN ("number" gin_trgm_ops);

-- CreateIndex
CREATE INDEX "messages_organization_id_kind_idx" ON "support"."messages"("organization_id", "kind");

-- CreateIndex
CREATE INDEX "messages_organization_id_is_from_customer_idx" ON "support"."messages"("organization_id", "is_from_customer");

-- AddForeignKey
ALTER TABLE "support"."ticket_tallies" ADD CONSTRAINT "ticket_tallies_organization_id_fkey" FOREIGN KEY ("organization_id") REFERENCES "directory"."organizations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

CREATE FUNCTION "support"."keep_sort_text"() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  NEW.sort_text := left(NEW.search_text, 250);
  RETURN NEW;
END
$$;

CREATE TRIGGER "keep_sort_text" BEFORE INSERT OR UPDATE OF "search_text" ON "support"."tickets"
  FOR EACH ROW EXECUTE FUNCTION "support"."keep_sort_text"();

UPDATE "support"."tickets" SET "sort_text" = left("search_text", 250);

CREATE FUNCTION "support"."add_tally"(ticket "support"."tickets", change integer) RETURNS void LANGUAGE plpgsql AS $$
BEGIN
  INSERT INTO support.ticket_tallies (organization_id, is_open, assignee_id, team_id, count)
  VALUES (ticket.organization_id, ticket.is_open,
    CASE WHEN ticket.is_open THEN ticket.assignee_id END, CASE WHEN ticket.is_open THEN ticket.team_id END, change);

  -- At most once in a transaction: an import would otherwise reread its own dead rows over and over.
  IF random() < 0.02 AND current_setting('ledgerdesk.has_folded', true) IS DISTINCT FROM 'yes' THEN
    PERFORM set_config('ledgerdesk.has_folded', 'yes', true);
    WITH folded AS (
      DELETE FROM support.ticket_tallies WHERE id IN (
        SELECT id FROM support.ticket_tallies WHERE organization_id = ticket.organization_id FOR UPDATE SKIP LOCKED)
      RETURNING *)
    INSERT INTO support.ticket_tallies (organization_id, is_open, assignee_id, team_id, count)
    SELECT organization_id, is_open, assignee_id, team_id, sum(count) FROM folded
    GROUP BY 1, 2, 3, 4 HAVING sum(count) <> 0;
  END IF;
END
$$;

CREATE FUNCTION "support"."tally_ticket"() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  IF TG_OP <> 'INSERT' THEN PERFORM support.add_tally(OLD, -1); END IF;
  IF TG_OP <> 'DELETE' THEN PERFORM support.add_tally(NEW, 1); END IF;
  RETURN NULL;
END
$$;

CREATE TRIGGER "tally" AFTER INSERT OR DELETE ON "support"."tickets"
  FOR EACH ROW EXECUTE FUNCTION "support"."tally_ticket"();

CREATE TRIGGER "tally_change" AFTER UPDATE OF "is_open", "assignee_id", "team_id" ON "support"."tickets"
  FOR EACH ROW WHEN ((OLD.is_open, OLD.assignee_id, OLD.team_id) IS DISTINCT FROM (NEW.is_open, NEW.assignee_id, NEW.team_id))
  EXECUTE FUNCTION "support"."tally_ticket"();

INSERT INTO "support"."ticket_tallies" (organization_id, is_open, assignee_id, team_id, count)
SELECT organization_id, is_open, CASE WHEN is_open THEN assignee_id END, CASE WHEN is_open THEN team_id END, count(*)
FROM "support"."tickets" GROUP BY 1, 2, 3, 4;
