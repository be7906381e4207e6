-- DropIndex
DROP INDEX "platform"."notifications_organization_id_user_id_idx";

-- DropIndex
DROP INDEX "platform"."suppressed_addresses_organization_id_address_idx";

-- CreateIndex
CREATE INDEX "accounts_organization_id_currency_idx" ON "billing"."accounts"("organization_id", "currency");

-- CreateIndex
CREATE INDEX "accounts_organization_id_search_text_id_idx" ON "billing"."accounts"("organization_id", "search_text", "id");

-- CreateIndex
CREATE INDEX "allocations_organization_id_created_at_id_idx" ON "billing"."allocations"("organization_id", "created_at", "id");

-- CreateIndex
CREATE INDEX "bank_details_changes_organization_id_created_at_id_idx" ON "billing"."bank_details_changes"("organization_id", "created_at", "id");

-- CreateIndex
CREATE INDEX "bank_entries_account_idx" ON "billing"."bank_entries" USING HASH ("account");

-- CreateIndex
CREATE INDEX "bank_entries_search_text_idx" ON "billing"."bank_entries" USING GIN ("search_text" gin_trgm_ops);

-- CreateIndex
CREATE INDEX "bank_transactions_search_text_idx" ON "billing"."bank_transactions" USING GIN ("search_text" gin_trgm_ops);

-- CreateIndex
CREATE INDEX "bank_transactions_organization_id_amount_id_idx" ON "billing"."bank_transactions"("organization_id", "amount", "id");

-- CreateIndex
CREATE INDEX "billed_periods_organization_id_created_at_id_idx" ON "billing"."billed_periods"("organization_id", "created_at", "id");

-- CreateIndex
CREATE INDEX "billed_periods_organization_id_starts_on_id_idx" ON "billing"."billed_periods"("organization_id", "starts_on", "id");

-- CreateIndex
CREATE INDEX "dunning_events_organization_id_action_created_at_id_idx" ON "billing"."dunning_events"("organization_id", "action", "created_at", "id");

-- CreateIndex
CREATE INDEX "dunning_events_organization_id_outcome_created_at_id_idx" ON "billing"."dunning_events"("organization_id", "outcome", "created_at", "id");

-- CreateIndex
CREATE INDEX "invoices_organization_id_kind_created_at_id_idx" ON "billing"."invoices"("organization_id", "kind", "created_at", "id");

-- CreateIndex
CREATE INDEX "invoices_organization_id_gross_id_idx" ON "billing"."invoices"("organization_id", "gross", "id");

-- CreateIndex
CREATE INDEX "invoices_organization_id_number_id_idx" ON "billing"."invoices"("organization_id", "number", "id");

-- CreateIndex
CREATE INDEX "item_prices_organization_id_created_at_id_idx" ON "billing"."item_prices"("organization_id", "created_at", "id");

-- CreateIndex
CREATE INDEX "item_prices_organization_id_selling_price_id_idx" ON "billing"."item_prices"("organization_id", "selling_price", "id");

-- CreateIndex
CREATE INDEX "items_is_active_idx" ON "billing"."items"("organization_id", "search_text", "id") WHERE ("is_active" = false);

-- CreateIndex
CREATE INDEX "items_organization_id_created_at_id_idx" ON "billing"."items"("organization_id", "created_at", "id");

-- CreateIndex
CREATE INDEX "items_organization_id_selling_price_id_idx" ON "billing"."items"("organization_id", "selling_price", "id");

-- CreateIndex
CREATE INDEX "ledger_entries_organization_id_kind_created_at_id_idx" ON "billing"."ledger_entries"("organization_id", "kind", "created_at", "id");

-- CreateIndex
CREATE INDEX "ledger_entries_organization_id_booked_on_id_idx" ON "billing"."ledger_entries"("organization_id", "booked_on", "id");

-- CreateIndex
CREATE INDEX "mandates_is_test_idx" ON "billing"."mandates"("organization_id", "created_at", "id") WHERE ("is_test" = true);

-- CreateIndex
CREATE INDEX "mandates_organization_id_provider_created_at_id_idx" ON "billing"."mandates"("organization_id", "provider", "created_at", "id");

-- CreateIndex
CREATE INDEX "mandates_organization_id_status_created_at_id_idx" ON "billing"."mandates"("organization_id", "status", "created_at", "id");

-- CreateIndex
CREATE INDEX "payment_attempts_is_test_idx" ON "billing"."payment_attempts"("organization_id", "created_at", "id") WHERE ("is_test" = true);

-- CreateIndex
CREATE INDEX "payment_attempts_organization_id_kind_created_at_id_idx" ON "billing"."payment_attempts"("organization_id", "kind", "created_at", "id");

-- CreateIndex
CREATE INDEX "payment_attempts_organization_id_provider_created_at_id_idx" ON "billing"."payment_attempts"("organization_id", "provider", "created_at", "id");

-- CreateIndex
CREATE INDEX "payment_attempts_organization_id_amount_id_idx" ON "billing"."payment_attempts"("organization_id", "amount", "id");

-- CreateIndex
CREATE INDEX "payment_attempts_organization_id_collect_on_id_idx" ON "billing"."payment_attempts"("organization_id", "collect_on", "id");

-- CreateIndex
CREATE INDEX "payment_plans_organization_id_created_at_id_idx" ON "billing"."payment_plans"("organization_id", "created_at", "id");

-- CreateIndex
CREATE INDEX "payments_reversed_on_idx" ON "billing"."payments"("organization_id", "created_at", "id") WHERE ("reversed_on" IS NOT NULL);

-- CreateIndex
CREATE INDEX "payments_organization_id_unallocated_amount_idx" ON "billing"."payments"("organization_id", "unallocated_amount");

-- CreateIndex
CREATE INDEX "payments_organization_id_amount_id_idx" ON "billing"."payments"("organization_id", "amount", "id");

-- CreateIndex
CREATE INDEX "proforma_lines_search_text_idx" ON "billing"."proforma_lines" USING GIN ("search_text" gin_trgm_ops);

-- CreateIndex
CREATE INDEX "proforma_lines_organization_id_created_at_id_idx" ON "billing"."proforma_lines"("organization_id", "created_at", "id");

-- CreateIndex
CREATE INDEX "proformas_organization_id_updated_at_id_idx" ON "billing"."proformas"("organization_id", "updated_at", "id");

-- CreateIndex
CREATE INDEX "recurring_charges_organization_id_frequency_created_at_id_idx" ON "billing"."recurring_charges"("organization_id", "frequency", "created_at", "id");

-- CreateIndex
CREATE INDEX "recurring_charges_organization_id_starts_on_id_idx" ON "billing"."recurring_charges"("organization_id", "starts_on", "id");

-- CreateIndex
CREATE INDEX "run_results_organization_id_billing_account_id_idx" ON "billing"."run_results"("organization_id", "billing_account_id");

-- CreateIndex
CREATE INDEX "run_results_organization_id_created_at_id_idx" ON "billing"."run_results"("organization_id", "created_at", "id");

-- CreateIndex
CREATE INDEX "runs_organization_id_status_created_at_id_idx" ON "billing"."runs"("organization_id", "status", "created_at", "id");

-- CreateIndex
CREATE INDEX "sales_organization_id_type_created_at_id_idx" ON "billing"."sales"("organization_id", "type", "created_at", "id");

-- CreateIndex
CREATE INDEX "usage_records_organization_id_meter_used_on_id_idx" ON "billing"."usage_records"("organization_id", "meter", "used_on", "id");

-- CreateIndex
CREATE INDEX "usage_records_organization_id_created_at_id_idx" ON "billing"."usage_records"("organization_id", "created_at", "id");

-- CreateIndex
CREATE INDEX "customers_organization_id_updated_at_id_idx" ON "directory"."customers"("organization_id", "updated_at", "id");

-- CreateIndex
CREATE INDEX "webhook_deliveries_organization_id_event_type_created_at_id_idx" ON "directory"."webhook_deliveries"("organization_id", "event_type", "created_at", "id");

-- CreateIndex
CREATE INDEX "webhook_deliveries_search_text_idx" ON "directory"."webhook_deliveries" USING GIN ("search_text" gin_trgm_ops);

-- CreateIndex
CREATE INDEX "webhook_deliveries_organization_id_status_created_at_id_idx" ON "directory"."webhook_deliveries"("organization_id", "status", "created_at", "id");

-- CreateIndex
CREATE INDEX "answers_fallback_idx" ON "knowledge"."answers"("organization_id", "created_at", "id") WHERE ("fallback" IS NOT NULL);

-- CreateIndex
CREATE INDEX "answers_organization_id_is_helpful_created_at_id_idx" ON "knowledge"."answers"("organization_id", "is_helpful", "created_at", "id");

-- CreateIndex
CREATE INDEX "answers_organization_id_kind_created_at_id_idx" ON "knowledge"."answers"("organization_id", "kind", "created_at", "id");

-- CreateIndex
CREATE INDEX "answers_search_text_idx" ON "knowledge"."answers" USING GIN ("search_text" gin_trgm_ops);

-- CreateIndex
CREATE INDEX "answers_organization_id_segment_created_at_id_idx" ON "knowledge"."answers"("organization_id", "segment", "created_at", "id");

-- CreateIndex
CREATE INDEX "answers_organization_id_confidence_id_idx" ON "knowledge"."answers"("organization_id", "confidence", "id");

-- CreateIndex
CREATE INDEX "article_feedback_comment_idx" ON "knowledge"."article_feedback"("organization_id", "created_at", "id") WHERE ("comment" IS NOT NULL);

-- CreateIndex
CREATE INDEX "article_feedback_organization_id_is_helpful_created_at_id_idx" ON "knowledge"."article_feedback"("organization_id", "is_helpful", "created_at", "id");

-- CreateIndex
CREATE INDEX "article_feedback_search_text_idx" ON "knowledge"."article_feedback" USING GIN ("search_text" gin_trgm_ops);

-- CreateIndex
CREATE INDEX "article_versions_organization_id_created_at_id_idx" ON "knowledge"."article_versions"("organization_id", "created_at", "id");

-- CreateIndex
CREATE INDEX "articles_is_featured_idx" ON "knowledge"."articles"("organization_id", "updated_at", "id") WHERE ("is_featured" = true);

-- CreateIndex
CREATE INDEX "articles_organization_id_locale_updated_at_id_idx" ON "knowledge"."articles"("organization_id", "locale", "updated_at", "id");

-- CreateIndex
CREATE INDEX "articles_search_text_idx" ON "knowledge"."articles" USING GIN ("search_text" gin_trgm_ops);

-- CreateIndex
CREATE INDEX "articles_organization_id_status_updated_at_id_idx" ON "knowledge"."articles"("organization_id", "status", "updated_at", "id");

-- CreateIndex
CREATE INDEX "articles_organization_id_visibility_updated_at_id_idx" ON "knowledge"."articles"("organization_id", "visibility", "updated_at", "id");

-- CreateIndex
CREATE INDEX "articles_organization_id_created_at_id_idx" ON "knowledge"."articles"("organization_id", "created_at", "id");

-- CreateIndex
CREATE INDEX "articles_organization_id_position_id_idx" ON "knowledge"."articles"("organization_id", "position", "id");

-- CreateIndex
CREATE INDEX "articles_organization_id_view_count_id_idx" ON "knowledge"."articles"("organization_id", "view_count", "id");

-- CreateIndex
CREATE INDEX "evaluation_results_organization_id_question_id_idx" ON "knowledge"."evaluation_results"("organization_id", "question_id");

-- CreateIndex
CREATE INDEX "evaluation_results_organization_id_created_at_id_idx" ON "knowledge"."evaluation_results"("organization_id", "created_at", "id");

-- CreateIndex
CREATE INDEX "evaluation_results_organization_id_outcome_id_idx" ON "knowledge"."evaluation_results"("organization_id", "outcome", "id");

-- CreateIndex
CREATE INDEX "evaluation_runs_organization_id_created_at_id_idx" ON "knowledge"."evaluation_runs"("organization_id", "created_at", "id");

-- CreateIndex
CREATE INDEX "help_events_organization_id_article_id_idx" ON "knowledge"."help_events"("organization_id", "article_id");

-- CreateIndex
CREATE INDEX "help_events_organization_id_segment_created_at_id_idx" ON "knowledge"."help_events"("organization_id", "segment", "created_at", "id");

-- CreateIndex
CREATE INDEX "audit_entries_organization_id_action_created_at_id_idx" ON "platform"."audit_entries"("organization_id", "action", "created_at", "id");

-- CreateIndex
CREATE INDEX "audit_entries_organization_id_entity_type_created_at_id_idx" ON "platform"."audit_entries"("organization_id", "entity_type", "created_at", "id");

-- CreateIndex
CREATE INDEX "audit_entries_search_text_idx" ON "platform"."audit_entries" USING GIN ("search_text" gin_trgm_ops);

-- CreateIndex
CREATE INDEX "notifications_unread_idx" ON "platform"."notifications"("organization_id", "user_id", "created_at", "id") WHERE ("read_at" IS NULL);

-- CreateIndex
CREATE INDEX "notifications_search_text_idx" ON "platform"."notifications" USING GIN ("search_text" gin_trgm_ops);

-- CreateIndex
CREATE INDEX "notifications_organization_id_user_id_created_at_id_idx" ON "platform"."notifications"("organization_id", "user_id", "created_at", "id");

-- CreateIndex
CREATE INDEX "outgoing_mails_search_text_idx" ON "platform"."outgoing_mails" USING GIN ("search_text" gin_trgm_ops);

-- CreateIndex
CREATE INDEX "suppressed_addresses_organization_id_cause_created_at_id_idx" ON "platform"."suppressed_addresses"("organization_id", "cause", "created_at", "id");

-- CreateIndex
CREATE INDEX "suppressed_addresses_search_text_idx" ON "platform"."suppressed_addresses" USING GIN ("search_text" gin_trgm_ops);

-- CreateIndex
CREATE INDEX "suppressed_addresses_organization_id_address_id_idx" ON "platform"."suppressed_addresses"("organization_id", "address", "id");

-- CreateIndex
CREATE INDEX "reminders_organization_id_status_due_at_id_idx" ON "scheduling"."reminders"("organization_id", "status", "due_at", "id");

-- CreateIndex
CREATE INDEX "reminders_search_text_idx" ON "scheduling"."reminders" USING GIN ("search_text" gin_trgm_ops);

-- CreateIndex
CREATE INDEX "reminders_organization_id_created_at_id_idx" ON "scheduling"."reminders"("organization_id", "created_at", "id");

-- CreateIndex
CREATE INDEX "reminders_organization_id_due_at_id_idx" ON "scheduling"."reminders"("organization_id", "due_at", "id");

-- CreateIndex
CREATE INDEX "schedule_overrides_organization_id_created_at_id_idx" ON "scheduling"."schedule_overrides"("organization_id", "created_at", "id");

-- CreateIndex
CREATE INDEX "schedule_overrides_organization_id_date_id_idx" ON "scheduling"."schedule_overrides"("organization_id", "date", "id");

-- CreateIndex
CREATE INDEX "scheduled_messages_organization_id_status_send_at_id_idx" ON "scheduling"."scheduled_messages"("organization_id", "status", "send_at", "id");

-- CreateIndex
CREATE INDEX "scheduled_messages_search_text_idx" ON "scheduling"."scheduled_messages" USING GIN ("search_text" gin_trgm_ops);

-- CreateIndex
CREATE INDEX "scheduled_messages_organization_id_created_at_id_idx" ON "scheduling"."scheduled_messages"("organization_id", "created_at", "id");

-- CreateIndex
CREATE INDEX "scheduled_messages_organization_id_send_at_id_idx" ON "scheduling"."scheduled_messages"("organization_id", "send_at", "id");

-- CreateIndex
CREATE INDEX "attachments_search_text_idx" ON "support"."attachments" USING GIN ("search_text" gin_trgm_ops);

-- CreateIndex
CREATE INDEX "contract_shares_organization_id_created_at_id_idx" ON "support"."contract_shares"("organization_id", "created_at", "id");

-- CreateIndex
CREATE INDEX "contracts_organization_id_remaining_points_idx" ON "support"."contracts"("organization_id", "remaining_points");

-- CreateIndex
CREATE INDEX "contracts_organization_id_starts_on_idx" ON "support"."contracts"("organization_id", "starts_on");

-- CreateIndex
CREATE INDEX "contracts_organization_id_search_text_id_idx" ON "support"."contracts"("organization_id", "search_text", "id");

-- CreateIndex
CREATE INDEX "daily_points_summaries_organization_id_created_at_id_idx" ON "support"."daily_points_summaries"("organization_id", "created_at", "id");

-- CreateIndex
CREATE INDEX "incoming_mails_organization_id_kind_created_at_id_idx" ON "support"."incoming_mails"("organization_id", "kind", "created_at", "id");

-- CreateIndex
CREATE INDEX "incoming_mails_search_text_idx" ON "support"."incoming_mails" USING GIN ("search_text" gin_trgm_ops);

-- CreateIndex
CREATE INDEX "incoming_mails_organization_id_queue_reason_created_at_id_idx" ON "support"."incoming_mails"("organization_id", "queue_reason", "created_at", "id");

-- CreateIndex
CREATE INDEX "support_sheets_search_text_idx" ON "support"."support_sheets" USING GIN ("search_text" gin_trgm_ops);

-- CreateIndex
CREATE INDEX "support_sheets_organization_id_created_at_id_idx" ON "support"."support_sheets"("organization_id", "created_at", "id");

-- CreateIndex
CREATE INDEX "support_sheets_organization_id_updated_at_id_idx" ON "support"."support_sheets"("organization_id", "updated_at", "id");

-- CreateIndex
CREATE INDEX "ticket_ratings_comment_idx" ON "support"."ticket_ratings"("organization_id", "created_at", "id") WHERE ("comment" IS NOT NULL);

-- CreateIndex
CREATE INDEX "ticket_ratings_search_text_idx" ON "support"."ticket_ratings" USING GIN ("search_text" gin_trgm_ops);

-- CreateIndex
CREATE INDEX "ticket_ratings_organization_id_score_created_at_id_idx" ON "support"."ticket_ratings"("organization_id", "score", "created_at", "id");

-- CreateIndex
CREATE INDEX "ticket_ratings_organization_id_score_id_idx" ON "support"."ticket_ratings"("organization_id", "score", "id");

-- CreateIndex
CREATE INDEX "time_segments_is_chargeable_idx" ON "support"."time_segments"("organization_id", "worked_on", "id") WHERE ("is_chargeable" = false);

-- CreateIndex
CREATE INDEX "time_segments_organization_id_created_at_id_idx" ON "support"."time_segments"("organization_id", "created_at", "id");

-- CreateIndex
CREATE INDEX "time_segments_organization_id_minutes_id_idx" ON "support"."time_segments"("organization_id", "minutes", "id");

-- CreateIndex
CREATE INDEX "recurring_charges_organization_id_ends_on_idx" ON "billing"."recurring_charges"("organization_id", "ends_on");

-- CreateIndex
CREATE INDEX "contracts_organization_id_ends_on_idx" ON "support"."contracts"("organization_id", "ends_on");
