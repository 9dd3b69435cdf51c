-- Runs on SQLite and on PostgreSQL. Times are milliseconds since the epoch.

-- A job that is about a network's period, but leaves the network as it is.
alter table plans add column dry_run boolean not null default false;
-- Why a plan did not become current by itself.
alter table plans add column held text;

-- An IANA name. Daily and weekly patterns follow its clock.
alter table networks add column time_zone text not null default 'UTC';
alter table networks add column approval text not null default 'AUTO';
alter table networks add column max_evicted_share double precision not null default 0.5;
alter table networks add column paused boolean not null default false;
alter table networks add column held_plan text references plans (id) on delete set null;
create index networks_by_held_plan on networks (held_plan);
-- Writes that change the ETag, but leave every plan of this version valid.
alter table networks add column touches bigint not null default 0;
-- The digest of its row in network_definitions.
alter table networks add column definition text not null default '';
-- When demand was last deleted.
alter table networks add column forgotten_at bigint;
-- Keeps the names of cluster objects apart where callers have networks of one name. The first keeps the names that it had.
alter table networks add column name_scope text not null default '';
update networks set name_scope = caller where caller <> (select min(caller) from networks same where same.name = networks.name);

-- For metrics: of the current plan, of the last forecast that was planned, and of the last period that was settled.
alter table networks add column planned_at bigint;
alter table networks add column promised_cost double precision;
alter table networks add column late_tasks double precision;
alter table networks add column shortfall integer;
alter table networks add column forecast_error double precision;
alter table networks add column missing_series integer;
alter table networks add column settled_cost double precision;
alter table networks add column stations_out integer not null default 0;
alter table networks add column held_plans bigint not null default 0;

-- Each request that a change refers to, without demand, placement and drains. JSON in Zstandard, as are all contents.
create table network_definitions (
    network_id text  not null references networks (id) on delete cascade,
    digest     text  not null,
    content    bytea not null,
    primary key (network_id, digest)
);

-- All that happened to a network: what revisions list, and what settlements look up.
create table network_changes (
    network_id   text    not null references networks (id) on delete cascade,
    sequence     bigint  not null,
    changed_at   bigint  not null,
    -- Only if the placement changed.
    revision     integer,
    cause        text    not null,
    reason       text,
    -- The current plan afterwards. The change outlives it.
    plan         text,
    -- Only if the change made that plan current: the period that pays for its fetches.
    period_start bigint,
    definition   text    not null,
    adds         integer not null,
    evictions    integer not null,
    updates      integer not null,
    -- Now and then, the whole placement before the change. The content has only the stations that changed.
    base         bytea,
    content      bytea   not null,
    primary key (network_id, sequence)
);
create unique index network_changes_by_revision on network_changes (network_id, revision);
create index network_changes_by_time on network_changes (network_id, changed_at);
create index network_changes_by_period on network_changes (network_id, period_start);

-- The payments and costs of each settled period. They outlive the settlement.
create table network_bills (
    network_id   text   not null references networks (id) on delete cascade,
    period_start bigint not null,
    period_end   bigint not null,
    settlement   text   not null,
    -- When the settlement was asked for. The later one stands.
    created_at   bigint not null,
    content      bytea  not null,
    primary key (network_id, period_start)
);
