-- Runs on SQLite and on PostgreSQL. Times are milliseconds since the epoch.

-- When the period was first posted after it had ended. Absent if that was before this column.
alter table network_periods add column recorded_at bigint;
-- It has only been posted while it ran.
alter table network_periods add column unfinished boolean not null default false;
-- When its tasks last changed, which outdates an earlier settlement.
alter table network_periods add column changed_at bigint not null default 0;
drop index network_periods_by_size;
create index network_periods_by_size on network_periods
    (network_id, period, entries, stored_bytes, unfinished, recorded_at, changed_at);
