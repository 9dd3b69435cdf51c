package dev.edgecache.service.jobs.store;

import dev.edgecache.service.plans.Postgres;

class PostgresStoreTest extends StoreSuite {
    @Override
    String emptyDatabase() {
        return Postgres.emptySchema();
    }
}
