package dev.edgecache.service.jobs.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.github.luben.zstd.RecyclingBufferPool;
import com.github.luben.zstd.ZstdInputStreamNoFinalizer;
import com.github.luben.zstd.ZstdOutputStreamNoFinalizer;
import dev.edgecache.scenario.PlanRequest;
import dev.edgecache.service.web.RequestHeap;
import dev.edgecache.service.web.RequestReader;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.springframework.util.function.ThrowingFunction;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.core.TokenStreamFactory;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JacksonSerializable;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.SerializationFeature;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.jsontype.TypeSerializer;

/** A compressed JSON document. As a field of an answer it is copied out as text, and never parsed. */
public final class StoredJson extends JacksonSerializable.Base {
    /** Not Spring's mapper: no setting may change what is stored. */
    static final JsonMapper MAPPER = JsonMapper.builder(JsonFactory.builder()
                    .disable(TokenStreamFactory.Feature.FAIL_ON_SYMBOL_HASH_OVERFLOW)
                    .build())
            .changeDefaultPropertyInclusion(inclusion -> inclusion.withValueInclusion(JsonInclude.Include.NON_NULL))
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .disable(DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)
            .build();

    private static final int FASTEST_LEVEL = 1;

    /** Most of a result is short ids, and a string of 5 characters takes 8 bytes of JSON and about 56 of heap. */
    private static final int HEAP_PER_JSON_BYTE = 7;

    private final byte[] compressed;

    public StoredJson(byte[] compressed) {
        this.compressed = compressed;
    }

    /** The SHA-256 of the value's JSON in hex, whatever the order of its maps. */
    public static String digest(Object value) {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            MAPPER.writer(SerializationFeature.ORDER_MAP_ENTRIES_BY_KEYS)
                    .writeValue(new DigestOutputStream(OutputStream.nullOutputStream(), digest), value);
            return HexFormat.of().formatHex(digest.digest());
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every JVM has SHA-256", e);
        }
    }

    public static StoredJson of(Object value) {
        ByteArrayOutputStream compressed = new ByteArrayOutputStream();
        try (var json = new ZstdOutputStreamNoFinalizer(compressed, RecyclingBufferPool.INSTANCE, FASTEST_LEVEL)) {
            json.setChecksum(true);
            MAPPER.writeValue(json, value);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new StoredJson(compressed.toByteArray());
    }

    /** The JSON. It must be closed, since it holds memory outside the heap. */
    private InputStream open() throws IOException {
        return new ZstdInputStreamNoFinalizer(new ByteArrayInputStream(compressed), RecyclingBufferPool.INSTANCE);
    }

    /** Fields that the type does not have are skipped. */
    public <T> T parse(Class<T> type) {
        return read(json -> MAPPER.readValue(json, type));
    }

    /** Fields that came after the request was stored get their defaults. It was validated at submission. */
    public PlanRequest parseRequest() {
        return read(json -> RequestReader.readStoredPlanRequest(json, bytes -> {}));
    }

    /** As {@link #parseRequest()}, for an HTTP thread that has not reserved the heap yet. */
    public PlanRequest reserveAndParseRequest() {
        return read(json -> RequestReader.readStoredPlanRequest(json, RequestHeap::reserveForRecords));
    }

    /** As {@link #parse}, for an HTTP thread that has not reserved the heap yet. */
    public <T> T reserveAndParse(Class<T> type) {
        RequestHeap.reserve(parsedHeapBytes());
        return parse(type);
    }

    /** An estimate of the heap that a result takes once it is parsed. */
    public long parsedHeapBytes() {
        return HEAP_PER_JSON_BYTE * read(json -> json.transferTo(OutputStream.nullOutputStream()));
    }

    private <T> T read(ThrowingFunction<InputStream, T> reader) {
        try (InputStream json = open()) {
            return reader.apply(json);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public byte[] compressed() {
        return compressed;
    }

    @Override
    public void serialize(JsonGenerator out, SerializationContext context) {
        out.writeRawValue("");
        try (Reader json = new InputStreamReader(open(), UTF_8)) {
            char[] chunk = new char[8192];
            for (int length = json.read(chunk); length >= 0; length = json.read(chunk)) {
                out.writeRaw(chunk, 0, length);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void serializeWithType(JsonGenerator out, SerializationContext context, TypeSerializer types) {
        serialize(out, context);
    }
}
