package dev.edgecache.service.manifests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NamesTest {
    @Test
    void anObjectsNameNeverChanges() {
        // printf 'Zürich Süd\nedge-7' | md5sum | cut -c21-32
        assertThat(Names.objectName("Zürich Süd", "edge-7")).isEqualTo("edge-cache-zurich-sud-ecd22fc84598");
    }

    @Test
    void aReleasesNameIsCutOnlyWhereHelmWouldRefuseIt() {
        for (int length = 1; length < 40; length++) {
            String id = "abc-".repeat(10).substring(0, length);
            String whole = Names.objectName(id, "city");

            assertThat(Names.releaseName(id, "city"))
                    .matches("[a-z]+(-[a-z0-9]+)+")
                    .hasSizeLessThanOrEqualTo(53)
                    .endsWith(whole.length() <= 53 ? whole : whole.substring(whole.length() - 13));
        }
    }

    @Test
    void idsThatLookAlikeGetDifferentDnsLabels() {
        List<String> ids = List.of(
                "ar", "AR", "a-r", "a_r", "-a r-", "東京", "大阪", "x".repeat(253), "x".repeat(252), "ﷺ".repeat(253));
        assertThat(ids.stream().map(id -> Names.objectName(id, "plan")))
                .doesNotHaveDuplicates()
                .allMatch(name -> name.matches("[a-z][-a-z0-9]{0,61}[a-z0-9]"));
    }

    @ParameterizedTest
    @CsvSource({
        "nginx, true",
        "library/nginx:1.27-alpine, true",
        "Registry.example.com:5000/a/b_c:V1, true",
        "[::1]:5000/app, true",
        "example.com/app:1@sha256:0123456789abcdef0123456789abcdef0123456789abcdef0123456789abcdef, true",
        "'', false",
        "my app, false",
        "example.com/App, false",
        "https://example.com/app, false",
        "app:, false",
        "a//b, false"
    })
    void imageReferencesAreToldFromOtherText(String reference, boolean valid) {
        assertThat(Names.isImage(reference)).isEqualTo(valid);
    }
}
