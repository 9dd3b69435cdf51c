package dev.edgecache.service.console;

import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** The one file of the console that depends on the deployment. It is no part of the API. */
@RestController
final class ConsoleSettingsController {

    private final ConsoleSettings settings;

    ConsoleSettingsController(ConsoleSettings settings) {
        this.settings = settings;
    }

    @GetMapping(path = "/console/settings.json", produces = MediaType.APPLICATION_JSON_VALUE)
    ConsoleSettings settings() {
        return settings;
    }
}
