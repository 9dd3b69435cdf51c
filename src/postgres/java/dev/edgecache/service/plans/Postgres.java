package dev.edgecache.service.plans;

import java.util.Optional;
import java.util.UUID;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import org.testcontainers.postgresql.PostgreSQLContainer;

/** The server that {@code TEST_POSTGRES_URL} names, or else one in a container. */
public final class Postgres {
    private static final String URL =
            Optional.ofNullable(System.getenv("TEST_POSTGRES_URL")).orElseGet(Postgres::container);

    private Postgres() {}

    /** The URL of a new schema, which is dropped when the tests are over. */
    public static String emptySchema() {
        String schema = "test_" + UUID.randomUUID().toString().replace("-", "");
        JdbcTemplate sql = new JdbcTemplate(new DriverManagerDataSource(URL));
        sql.execute("create schema " + schema);
        Runtime.getRuntime().addShutdownHook(new Thread(() -> drop(sql, schema)));
        return URL + (URL.contains("?") ? "&" : "?") + "currentSchema=" + schema;
    }

    /** The URL of a new database, which is dropped when the tests are over. */
    public static String emptyDatabase() {
        String name = "test_" + UUID.randomUUID().toString().replace("-", "");
        JdbcTemplate sql = new JdbcTemplate(new DriverManagerDataSource(URL));
        sql.execute("create database " + name);
        Runtime.getRuntime().addShutdownHook(new Thread(() -> sql.execute("drop database " + name + " with (force)")));
        return URL.replaceFirst("(//[^/]*/)[^?]*", "$1" + name);
    }

    private static synchronized void drop(JdbcTemplate sql, String schema) {
        sql.execute("drop schema " + schema + " cascade");
    }

    private static String container() {
        PostgreSQLContainer server = new PostgreSQLContainer("postgres:15");
        server.withUrlParam("user", server.getUsername())
                .withUrlParam("password", server.getPassword())
                .start();
        return server.getJdbcUrl();
    }
}
