package dev.edgecache;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.context.properties.ConfigurationPropertiesScan;

@SpringBootApplication
@ConfigurationPropertiesScan
public class EdgeCachePlanner {
    public static void main(String[] args) {
        SpringApplication.run(EdgeCachePlanner.class, args);
    }
}
