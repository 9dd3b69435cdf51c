package dev.edgecache.plans.store;

import dev.edgecache.plans.Postgres;

class PostgresStoreTest extends StoreSuite {
    @Override
    String emptyDatabase() {
        return Postgres.emptySchema();
    }
}
