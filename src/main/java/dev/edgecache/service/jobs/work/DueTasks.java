package dev.edgecache.service.jobs.work;

import com.github.kagkarlsson.scheduler.jdbc.AutodetectJdbcCustomization;
import dev.edgecache.service.jobs.store.Lane;
import java.util.List;
import javax.sql.DataSource;

/** Narrows a scheduler's query for due tasks to its lane, and to the plans for which this replica has room. */
final class DueTasks extends AutodetectJdbcCustomization {
    private final Lane lane;
    private final Resources resources;

    DueTasks(DataSource dataSource, Lane lane, Resources resources) {
        super(dataSource);
        this.lane = lane;
        this.resources = resources;
    }

    @Override
    public String createSelectDueQuery(String table, int limit, String andCondition, boolean byPriority) {
        String condition = andCondition;
        if (lane == Lane.SMALL) {
            condition += " and task_name = '" + lane.taskName() + "' ";
        }
        List<String> blocked = resources.blocked();
        if (!blocked.isEmpty()) {
            // The ids are UUIDs of our own making.
            condition += " and task_instance not in ('" + String.join("', '", blocked) + "') ";
        }
        return super.createSelectDueQuery(table, limit, condition, byPriority);
    }
}
