package dev.edgecache.service.web.auth;

import static dev.edgecache.service.plans.PlanClient.PLANS;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JOSEObjectType;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.ECDSASigner;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.jwk.Curve;
import com.nimbusds.jose.jwk.ECKey;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.ECKeyGenerator;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.PlainJWT;
import com.nimbusds.jwt.SignedJWT;
import com.sun.net.httpserver.HttpServer;
import dev.edgecache.service.plans.Replica;
import dev.edgecache.service.web.Answer;
import dev.edgecache.service.web.Draft;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.time.Instant;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Against an issuer on loopback, which the service finds by discovery. */
class OidcTest {
    private static final String AUDIENCE = "edge-cache-planner";

    private static RSAKey key;
    private static HttpServer issuer;
    private static String issuerUri;

    @AutoClose
    private static Replica service;

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException, JOSEException {
        key = newKey();
        issuer = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        issuerUri = "http://127.0.0.1:" + issuer.getAddress().getPort();
        issuer.start();
        service = new Replica(
                folder,
                "server.address=127.0.0.1",
                "planner.auth.mode=oidc",
                "spring.security.oauth2.resourceserver.jwt.issuer-uri=" + issuerUri,
                "spring.security.oauth2.resourceserver.jwt.audiences=" + AUDIENCE);
        assertThat(list(signed(claims())).status())
                .as("while the issuer has no keys to give")
                .isEqualTo(503);
        serve(
                "/.well-known/openid-configuration",
                "{\"issuer\": \"" + issuerUri + "\", \"jwks_uri\": \"" + issuerUri + "/keys\"}");
        serve("/keys", new JWKSet(key).toString());
    }

    @AfterAll
    static void stop() {
        issuer.stop(0);
    }

    @Test
    void plansBelongToATokensSubject() throws JOSEException {
        Answer created = service.api.post(PLANS, Draft.village(), "Authorization", "Bearer " + signed(claims()));

        assertThat(created.status()).isEqualTo(201);
        assertThat(list(signed(claims().jwtID("renewed"))).json().get("plans")).hasSize(1);
        assertThat(list(signed(claims().subject("billing"))).json().get("plans"))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"JWT, 200", "at+jwt, 200", "application/at+jwt, 200", "logout+jwt, 401"})
    void aTokenMustBeOfAnAccessTokensType(String type, int status) throws JOSEException {
        assertThat(list(signed(claims(), key, type)).status()).isEqualTo(status);
    }

    @Test
    void anExpiredTokenIsRefused() throws JOSEException {
        assertRefused(
                signed(claims().claim("exp", Instant.now().minusSeconds(600).getEpochSecond())), "expired");
    }

    @Test
    void aTokenForAnotherAudienceIsRefused() throws JOSEException {
        assertRefused(signed(claims().audience("another-service")), "aud");
    }

    @Test
    void aTokenOfAnotherIssuerIsRefused() throws JOSEException {
        assertRefused(signed(claims().issuer(issuerUri + "/other")), "iss");
    }

    @Test
    void aTokenWithNoSubjectIsRefused() throws JOSEException {
        assertRefused(signed(claims().subject(null)), "sub");
    }

    @Test
    void aTokenThatTheIssuerDidNotSignIsRefused() throws JOSEException {
        assertRefused(signed(claims(), newKey(), "JWT"), "signature");
        assertRefused(new PlainJWT(claims().build()).serialize(), "algorithm");
        assertRefused("not-a-token", "Malformed");
    }

    @Test
    void keysAtAGivenAddressMayBeElliptic(@TempDir Path folder) throws JOSEException {
        ECKey elliptic = new ECKeyGenerator(Curve.P_256).keyID("2").generate();
        serve("/elliptic", new JWKSet(elliptic).toString());
        var token = new SignedJWT(
                new JWSHeader.Builder(JWSAlgorithm.ES256).keyID("2").build(), claims().build());
        token.sign(new ECDSASigner(elliptic));

        try (var other = new Replica(
                folder,
                "server.address=127.0.0.1",
                "planner.auth.mode=oidc",
                "spring.security.oauth2.resourceserver.jwt.issuer-uri=" + issuerUri,
                "spring.security.oauth2.resourceserver.jwt.jwk-set-uri=" + issuerUri + "/elliptic",
                "spring.security.oauth2.resourceserver.jwt.audiences=" + AUDIENCE)) {
            assertThat(other.api
                            .get(PLANS, "Authorization", "Bearer " + token.serialize())
                            .status())
                    .isEqualTo(200);
        }
    }

    private static void assertRefused(String token, String reason) {
        Answer answer = list(token);
        assertThat(answer.status()).isEqualTo(401);
        assertThat(answer.messages()).contains(reason).doesNotContain(token);
    }

    private static Answer list(String token) {
        return service.api.get(PLANS, "Authorization", "Bearer " + token);
    }

    private static JWTClaimsSet.Builder claims() {
        return new JWTClaimsSet.Builder()
                .issuer(issuerUri)
                .subject("orchestrator")
                .audience(AUDIENCE)
                .claim("exp", Instant.now().plusSeconds(600).getEpochSecond());
    }

    private static String signed(JWTClaimsSet.Builder claims) throws JOSEException {
        return signed(claims, key, "JWT");
    }

    private static String signed(JWTClaimsSet.Builder claims, RSAKey with, String type) throws JOSEException {
        var token = new SignedJWT(
                new JWSHeader.Builder(JWSAlgorithm.RS256)
                        .keyID("1")
                        .type(new JOSEObjectType(type))
                        .build(),
                claims.build());
        token.sign(new RSASSASigner(with));
        return token.serialize();
    }

    private static RSAKey newKey() throws JOSEException {
        return new RSAKeyGenerator(2048).keyID("1").generate();
    }

    private static void serve(String path, String json) {
        issuer.createContext(path, exchange -> {
            exchange.getResponseHeaders().set("Content-Type", "application/json");
            exchange.sendResponseHeaders(200, 0);
            exchange.getResponseBody().write(json.getBytes(UTF_8));
            exchange.close();
        });
    }
}
