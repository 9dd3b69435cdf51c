-- Runs on SQLite and on PostgreSQL. Times are milliseconds since the epoch.

-- An IANA name. Daily and weekly patterns follow its clock.
alter table networks add column time_zone text not null default 'UTC';
