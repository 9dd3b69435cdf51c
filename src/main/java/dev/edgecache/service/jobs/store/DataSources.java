package dev.edgecache.service.jobs.store;

import com.zaxxer.hikari.HikariDataSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Duration;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.boot.context.properties.source.InvalidConfigurationPropertyValueException;
import org.springframework.boot.jdbc.autoconfigure.DataSourceProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Opens the database that {@code spring.datasource.url} names, or else the embedded one. */
@Configuration(proxyBeanMethods = false)
class DataSources {
    @ConfigurationProperties("planner")
    record Embedded(@DefaultValue("data") String dataDir) {}

    @Bean
    Clock clock() {
        return Clock.systemUTC();
    }

    @Bean
    @ConfigurationProperties("spring.datasource.hikari")
    HikariDataSource dataSource(DataSourceProperties settings, Embedded embedded) {
        String url = settings.getUrl();
        HikariDataSource pool = open(url == null || url.isBlank() ? embeddedUrl(embedded.dataDir()) : url);
        pool.setUsername(settings.getUsername());
        pool.setPassword(settings.getPassword());
        return pool;
    }

    static HikariDataSource open(String url) {
        HikariDataSource pool = new HikariDataSource();
        pool.setPoolName("plans");
        pool.setJdbcUrl(url);
        if (url.startsWith("jdbc:sqlite:")) {
            tuneForSqlite(pool);
        } else if (url.startsWith("jdbc:postgresql:")) {
            tuneForPostgres(pool);
        } else {
            // Spring's report of an invalid setting would print the URL, which may hold a password.
            throw new IllegalArgumentException(
                    new SQLException(
                            "spring.datasource.url names no database that is supported."
                                    + " Give jdbc:postgresql://HOST:5432/DATABASE, or leave it out for the embedded database."));
        }
        return pool;
    }

    private static void tuneForSqlite(HikariDataSource pool) {
        // SQLite has one writer. Several connections would sleep and retry, and could starve the heartbeats.
        pool.setMaximumPoolSize(1);
        pool.setMaxLifetime(0);
        pool.addDataSourceProperty("journal_mode", "WAL");
        pool.addDataSourceProperty("synchronous", "FULL");
        pool.addDataSourceProperty("busy_timeout", "10000");
        // The driver begins a transaction when autocommit goes off, and again after each commit. If that needs the
        // lock and times out, it loses track of its state. So the first statement takes the lock: make it a write.
        pool.addDataSourceProperty("transaction_mode", "DEFERRED");
        pool.addDataSourceProperty("foreign_keys", "true");
        pool.addDataSourceProperty("journal_size_limit", String.valueOf(16 << 20));
    }

    private static void tuneForPostgres(HikariDataSource pool) {
        pool.setConnectionTimeout(Duration.ofSeconds(5).toMillis());
        pool.setValidationTimeout(Duration.ofSeconds(2).toMillis());
        pool.addDataSourceProperty("socketTimeout", "60");
        // A replica that vanishes in mid-transaction must not keep the others from submitting.
        pool.setConnectionInitSql("set idle_in_transaction_session_timeout = '20s'");
    }

    private static String embeddedUrl(String dataDir) {
        Path folder = Path.of(dataDir).toAbsolutePath();
        try {
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            Files.delete(Files.createTempFile(folder, "writable", null));
        } catch (IOException e) {
            throw new InvalidConfigurationPropertyValueException(
                    "planner.data-dir",
                    folder,
                    "The embedded database cannot be kept there (" + e
                            + "). Name a folder that this user may write to.");
        }
        // As a URI, so that a question mark in a folder's name does not start the driver's options.
        return "jdbc:sqlite:" + folder.resolve("plans.db").toUri();
    }
}
