package dev.edgecache.service.networks;

import dev.edgecache.service.plans.Postgres;

class PostgresFaultyLoopTest extends FaultyLoopSuite {
    @Override
    String emptyDatabase() {
        return Postgres.emptySchema();
    }
}
