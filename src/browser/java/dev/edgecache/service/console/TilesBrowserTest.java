package dev.edgecache.service.console;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.springframework.test.context.DynamicPropertyRegistry;
import org.springframework.test.context.DynamicPropertySource;

class TilesBrowserTest extends OpenConsole {

    private static HttpServer tiles;

    @DynamicPropertySource
    static void serveTiles(DynamicPropertyRegistry settings) throws IOException {
        tiles = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        tiles.createContext("/", exchange -> {
            try (exchange) {
                exchange.sendResponseHeaders(200, 0);
                ImageIO.write(new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB), "png", exchange.getResponseBody());
            }
        });
        tiles.start();
        String url = "http://localhost:" + tiles.getAddress().getPort() + "/{z}/{x}/{y}.png";
        settings.add("planner.console.tile-url", () -> url);
        settings.add("planner.console.tile-attribution", () -> "© <Surveyors>");
    }

    @AfterAll
    static void stopTiles() {
        tiles.stop(0);
    }

    @Test
    void aMapInDegreesGetsTilesAndTheirCredit() throws IOException {
        load(PAIR.replace("\"x\": 100", "\"x\": 0.001")
                .replace("\"x\"", "\"lon\"")
                .replace("\"y\"", "\"lat\""));
        makePlan();

        assertThat(browser.find(".leaflet-tile-loaded").getDomProperty("naturalWidth"))
                .isEqualTo("1");
        assertThat(browser.find(".leaflet-control-attribution").getText()).isEqualTo("© <Surveyors>");
    }

    @Test
    void aMapInMetresGetsNone() throws IOException {
        load(PAIR);
        makePlan();

        assertThat(browser.texts(".leaflet-tile")).isEmpty();
    }
}
