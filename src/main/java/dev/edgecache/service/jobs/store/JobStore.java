package dev.edgecache.service.jobs.store;

import dev.edgecache.service.web.auth.Caller;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Reads plans. What takes a {@link JobRow} or a bare id trusts that its caller has been checked. */
@Component
public final class JobStore {
    /** A condition on a row of {@code plans}. A network's current plan can neither expire nor be deleted. */
    static final String NOT_CURRENT = "not exists (select 1 from networks where current_plan = plans.id)";

    private static final String CALLERS_PLANS = "where caller = ? and kind not in ('REPLAY', 'WHAT_IF')";
    private static final Pattern ID = Pattern.compile("[0-9a-f-]{36}");
    private static final int IDS_PER_QUERY = 500;

    private final Database database;

    JobStore(Database database) {
        this.database = database;
    }

    public Optional<JobRow> find(Caller caller, String id) {
        return ID.matcher(id).matches() ? first(CALLERS_PLANS + " and id = ?", caller.id(), id) : Optional.empty();
    }

    public Optional<JobRow> findWhatIf(Caller caller, String id) {
        return ID.matcher(id).matches()
                ? first("where caller = ? and kind = 'WHAT_IF' and id = ?", caller.id(), id)
                : Optional.empty();
    }

    public Optional<JobRow> findReplay(String networkId, String id) {
        return ID.matcher(id).matches()
                ? first("where network_id = ? and kind = 'REPLAY' and id = ?", networkId, id)
                : Optional.empty();
    }

    /** A network's jobs that have succeeded, in the order of their ends. */
    public List<JobRow> succeededOf(String networkId) {
        return rows("where network_id = ? and status = 'SUCCEEDED' order by finished_at, network_version", networkId);
    }

    /** Newest first. */
    public List<JobRow> replaysOf(String networkId, int limit) {
        return rows(
                "where network_id = ? and kind = 'REPLAY' order by created_at desc, id desc limit ?", networkId, limit);
    }

    public Optional<JobRow> findByKey(Caller caller, String idempotencyKey) {
        return first("where caller = ? and idempotency_key = ?", caller.id(), idempotencyKey);
    }

    public Optional<JobRow> findOfAnyCaller(String id) {
        return first("where id = ?", id);
    }

    public Optional<JobRow> findUnended(String id) {
        return findOfAnyCaller(id).filter(plan -> !plan.status().hasEnded());
    }

    /** Those of the plans that still exist, by id. */
    public Map<String, JobRow> findOfAnyCaller(Collection<String> ids) {
        List<String> all = List.copyOf(ids);
        Map<String, JobRow> found = new HashMap<>();
        for (int from = 0; from < all.size(); from += IDS_PER_QUERY) {
            List<String> some = all.subList(from, Math.min(all.size(), from + IDS_PER_QUERY));
            rows("where id in (?" + ", ?".repeat(some.size() - 1) + ")", some.toArray())
                    .forEach(row -> found.put(row.id(), row));
        }
        return found;
    }

    /** Newest first. */
    public List<JobRow> list(
            Caller caller, @Nullable JobStatus status, @Nullable String name, @Nullable Cursor after, int limit) {
        if (name != null && name.indexOf('\0') >= 0) {
            return List.of(); // No name holds one, and PostgreSQL would refuse the query.
        }
        StringBuilder where = new StringBuilder(CALLERS_PLANS);
        List<Object> values = new ArrayList<>(List.of(caller.id()));
        if (status != null) {
            where.append(" and status = ?");
            values.add(status.name());
        }
        if (name != null) {
            where.append(" and name = ?");
            values.add(name);
        }
        if (after != null) {
            where.append(" and (created_at, id) < (?, ?)");
            values.addAll(List.of(after.createdAtMillis(), after.id()));
        }
        values.add(limit);
        return rows(where + " order by created_at desc, id desc limit ?", values.toArray());
    }

    /** Empty if the plan has been deleted since its row was read. */
    public Optional<StoredJson> request(JobRow plan) {
        return body(plan, "request");
    }

    /** Empty unless the plan has succeeded and still exists. */
    public Optional<StoredJson> result(JobRow plan) {
        return body(plan, "result");
    }

    /** For terms that only the worker needed. */
    public void forgetTerms(JobRow job) {
        database.update("delete from plan_bodies where plan_id = ? and kind = 'terms'", job.id());
    }

    /** Empty unless the job was stored with terms and still exists. */
    public Optional<StoredJson> terms(JobRow job) {
        return body(job, "terms");
    }

    private Optional<StoredJson> body(JobRow plan, String kind) {
        return database
                .query(
                        "select content from plan_bodies where plan_id = ? and kind = ?",
                        row -> new StoredJson(row.getBytes(1)),
                        plan.id(),
                        kind)
                .stream()
                .findFirst();
    }

    private Optional<JobRow> first(String where, Object... values) {
        return rows(where, values).stream().findFirst();
    }

    private List<JobRow> rows(String where, Object... values) {
        return database.query("select * from plans " + where, JobRow::from, values);
    }
}
