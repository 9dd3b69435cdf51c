package dev.edgecache.service.plans;

import java.nio.file.Path;

class PostgresFaultsTest extends DatabaseFaultsSuite {
    @Override
    String emptyDatabase(Path folder) {
        return Postgres.emptySchema();
    }
}
