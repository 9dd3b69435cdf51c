package dev.edgecache.service.plans;

import java.nio.file.Path;

class PostgresStoredDataTest extends StoredDataSuite {
    @Override
    String emptyDatabase() {
        return Postgres.emptySchema();
    }

    @Override
    Path dumps() {
        return Path.of("src/postgres/resources/stored");
    }
}
