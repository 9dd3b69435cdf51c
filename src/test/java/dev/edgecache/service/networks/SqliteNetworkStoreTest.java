package dev.edgecache.service.networks;

class SqliteNetworkStoreTest extends NetworkStoreSuite {
    @Override
    String emptyDatabase() {
        return "";
    }
}
