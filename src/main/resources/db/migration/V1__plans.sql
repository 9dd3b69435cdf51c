-- Runs on SQLite and on PostgreSQL. Never edit a released migration: add the next one.

-- Times are milliseconds since the epoch.
create table plans (
    id                 text primary key,
    caller             text    not null,
    idempotency_key    text,
    request_digest     text,
    name               text,
    strategy           text    not null,
    previous_plan      text,
    status             text    not null,
    stop_requested     boolean not null default false,
    -- Rises whenever a worker takes the plan. A worker's writes hold only while it is that worker's number.
    attempt            integer not null default 0,
    -- Attempts whose worker was never heard from again.
    lost_attempts      integer not null default 0,
    created_at         bigint  not null,
    started_at         bigint,
    finished_at        bigint,
    progress_phase     text,
    progress_fraction  double precision,
    progress_best_cost double precision,
    -- JSON: the warnings that arose at submission, and a failed plan's problem document.
    warnings           text    not null,
    error              text,
    -- The heap that the parsed request takes, and what solving takes beyond that.
    request_heap_bytes bigint  not null,
    solving_heap_bytes bigint  not null,
    -- The length of its bodies.
    stored_bytes       bigint  not null
);
create unique index plans_by_key on plans (caller, idempotency_key);
create index plans_by_caller on plans (caller, created_at, id);
create index plans_by_status on plans (status, finished_at);

-- JSON in Zstandard, apart from the rows that are polled and updated.
create table plan_bodies (
    plan_id text  not null references plans (id) on delete cascade,
    kind    text  not null,
    content bytea not null,
    primary key (plan_id, kind)
);

-- Submissions update this one row first, so that they take turns on every replica.
create table submission_lock (
    submissions bigint primary key
);
insert into submission_lock values (0);

-- db-scheduler's table: one row for each plan that has not ended.
create table scheduled_tasks (
    task_name            text    not null,
    task_instance        text    not null,
    task_data            bytea,
    execution_time       timestamp with time zone not null,
    picked               boolean not null,
    picked_by            text,
    last_success         timestamp with time zone,
    last_failure         timestamp with time zone,
    consecutive_failures integer,
    last_heartbeat       timestamp with time zone,
    version              bigint  not null,
    priority             smallint,
    primary key (task_instance, task_name)
);
create index scheduled_tasks_by_time on scheduled_tasks (execution_time);
