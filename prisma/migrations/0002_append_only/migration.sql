-- What was invoiced or booked is corrected by a new row, never by changing an old one.
CREATE FUNCTION "platform"."refuse_change"() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  RAISE EXCEPTION '%.% is append-only', TG_TABLE_SCHEMA, TG_TABLE_NAME;
END
$$;

CREATE TRIGGER "append_only" BEFORE UPDATE OR DELETE ON "billing"."invoices"
  FOR EACH ROW EXECUTE FUNCTION "platform"."refuse_change"();

CREATE TRIGGER "append_only" BEFORE UPDATE OR DELETE ON "billing"."sales"
  FOR EACH ROW EXECUTE FUNCTION "platform"."refuse_change"();

CREATE TRIGGER "append_only" BEFORE UPDATE OR DELETE ON "billing"."ledger_entries"
  FOR EACH ROW EXECUTE FUNCTION "platform"."refuse_change"();

-- A balance is corrected by a new entry. Entries go only with a contract that was never used or renewed.
CREATE TRIGGER "append_only" BEFORE UPDATE ON "support"."points_entries"
  FOR EACH ROW EXECUTE FUNCTION "platform"."refuse_change"();

CREATE TRIGGER "kept" BEFORE DELETE ON "support"."points_entries"
  FOR EACH ROW WHEN (pg_trigger_depth() = 0 OR OLD."kind" IN ('USAGE', 'RENEWAL'))
  EXECUTE FUNCTION "platform"."refuse_change"();
