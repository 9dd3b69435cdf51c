package dev.edgecache.service.networks;

class SqliteFaultyLoopTest extends FaultyLoopSuite {
    @Override
    String emptyDatabase() {
        return "";
    }
}
