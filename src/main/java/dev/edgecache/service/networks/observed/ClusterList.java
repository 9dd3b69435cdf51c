package dev.edgecache.service.networks.observed;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonProperty;
import dev.edgecache.service.web.RefusalException;
import dev.edgecache.service.web.RequestHeap;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.DatabindException;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.ObjectReader;
import tools.jackson.databind.json.JsonMapper;

/** The nodes and pods of a list from Kubernetes. Items are bound one at a time, and little is kept of each. */
record ClusterList(List<Node> nodes, List<Pod> pods, boolean coversPods) {
    private static final String SERVICE = "edgecache.dev/service";
    private static final String NETWORK = "edgecache.dev/network";
    private static final int ITEM_BYTES = 400;
    private static final String REMEDY = " Send the output of kubectl get nodes,pods -o json unchanged.";
    private static final ObjectReader ITEMS = JsonMapper.builder()
            .disable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .build()
            .readerFor(Item.class);

    /** A node's {@code fault} is null if it is well. */
    record Node(String name, @Nullable String fault) {}

    record Pod(
            String node, @Nullable String network, @Nullable String service, List<String> images, boolean ready) {}

    /** Ignored fields are skipped unread. Otherwise Jackson would buffer them, and an annotation can be very long. */
    @JsonIgnoreProperties(ignoreUnknown = true)
    record Item(
            @Nullable String kind,
            @Nullable Metadata metadata,
            @Nullable Spec spec,
            @Nullable Report status) {
        @JsonIgnoreProperties(ignoreUnknown = true)
        record Metadata(
                @Nullable String name,
                @Nullable String deletionTimestamp,
                @Nullable Marks labels,
                @Nullable Marks annotations) {}

        @JsonIgnoreProperties(ignoreUnknown = true)
        record Marks(
                @JsonProperty(SERVICE) @Nullable String service,
                @JsonProperty(NETWORK) @Nullable String network) {}

        @JsonIgnoreProperties(ignoreUnknown = true)
        record Spec(
                @Nullable Boolean unschedulable,
                @Nullable String nodeName,
                @Nullable List<@Nullable Container> containers) {}

        @JsonIgnoreProperties(ignoreUnknown = true)
        record Container(@Nullable String image) {}

        @JsonIgnoreProperties(ignoreUnknown = true)
        record Report(@Nullable String phase, @Nullable List<@Nullable Condition> conditions) {}

        @JsonIgnoreProperties(ignoreUnknown = true)
        record Condition(@Nullable String type, @Nullable String status) {}

        boolean isReady() {
            return status != null
                    && status.conditions() != null
                    && status.conditions().contains(new Condition("Ready", "True"));
        }
    }

    /** The parser is on the document's first token. */
    static ClusterList read(JsonParser parser) {
        List<Node> nodes = new ArrayList<>();
        List<Pod> pods = new ArrayList<>();
        String kind = "";
        boolean hasItems = false;
        for (String field = parser.isExpectedStartObjectToken() ? parser.nextName() : null;
                field != null;
                field = parser.nextName()) {
            JsonToken value = parser.nextToken();
            if (field.equals("items") && value == JsonToken.START_ARRAY) {
                hasItems = true;
                for (int i = 0; parser.nextToken() != JsonToken.END_ARRAY; i++) {
                    RequestHeap.reserve(ITEM_BYTES);
                    add(item(parser, i), kind, "/items/" + i, nodes, pods);
                }
            } else {
                kind = field.equals("kind") ? parser.getValueAsString("") : kind;
                parser.skipChildren();
            }
        }
        if (!hasItems) {
            throw refusal("/items", "The body is no list of Kubernetes objects, since it has no items.");
        }
        return new ClusterList(nodes, pods, !kind.equals("NodeList"));
    }

    private static Item item(JsonParser parser, int index) {
        try {
            return requireNonNullElse(ITEMS.readValue(parser), new Item(null, null, null, null));
        } catch (DatabindException e) {
            throw refusal("/items/" + index, "This item is no Kubernetes object.");
        }
    }

    /** The API server's own lists name the kind once, before their items. */
    private static void add(Item item, String listKind, String pointer, List<Node> nodes, List<Pod> pods) {
        String kind = requireNonNullElse(item.kind(), listKind.replaceFirst("List$", ""));
        Item.Metadata metadata = item.metadata();
        Item.Spec spec = requireNonNullElse(item.spec(), new Item.Spec(null, null, null));
        if (metadata == null || metadata.name() == null || kind.isEmpty()) {
            throw refusal(pointer, "This item has no kind, or no metadata.name.");
        } else if (kind.equals("Node")) {
            String cordoned = Boolean.TRUE.equals(spec.unschedulable()) ? "Its node is cordoned." : null;
            nodes.add(new Node(metadata.name(), item.isReady() ? cordoned : "Its node is not ready."));
        } else if (kind.equals("Pod")
                && spec.nodeName() != null
                && (item.status() == null || !"Succeeded".equals(item.status().phase()))) {
            var none = new Item.Marks(null, null);
            Item.Marks labels = requireNonNullElse(metadata.labels(), none);
            String annotated = requireNonNullElse(metadata.annotations(), none).service();
            List<String> images = Stream.ofNullable(spec.containers())
                    .flatMap(List::stream)
                    .filter(Objects::nonNull)
                    .map(Item.Container::image)
                    .filter(Objects::nonNull)
                    .toList();
            pods.add(new Pod(
                    spec.nodeName(),
                    labels.network(),
                    annotated == null ? labels.service() : annotated,
                    images,
                    item.isReady() && metadata.deletionTimestamp() == null));
        }
    }

    private static RefusalException refusal(String pointer, String message) {
        return new RefusalException(HttpStatus.UNPROCESSABLE_CONTENT, pointer, message + REMEDY);
    }
}
