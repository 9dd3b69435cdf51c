package dev.edgecache.service.networks;

import dev.edgecache.service.plans.Postgres;

class PostgresNetworkStoreTest extends NetworkStoreSuite {
    @Override
    String emptyDatabase() {
        return Postgres.emptySchema();
    }
}
