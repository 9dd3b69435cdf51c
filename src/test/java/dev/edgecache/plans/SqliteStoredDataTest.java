package dev.edgecache.plans;

import java.nio.file.Path;

class SqliteStoredDataTest extends StoredDataSuite {
    @Override
    String emptyDatabase() {
        return "jdbc:sqlite:" + folder.resolve("plans.db");
    }

    @Override
    Path dumps() {
        return Path.of("src/test/resources/stored");
    }
}
