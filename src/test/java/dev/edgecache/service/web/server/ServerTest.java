package dev.edgecache.service.web.server;

import static dev.edgecache.service.plans.PlanClient.PLANS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.edgecache.service.web.Answer;
import dev.edgecache.service.web.Draft;
import dev.edgecache.service.web.RunningService;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ServerTest extends RunningService {
    @ParameterizedTest
    @CsvSource({
        "/v1/samples/city?basestation=20, baseStations",
        "/v1/plans?Status=FAILED, status",
        "/v1/plans/x/routes?users=farm, user"
    })
    void aNearMissOfAParameterIsRefused(String path, String meant) {
        Answer answer = api.get(path);

        assertThat(answer.status()).isEqualTo(400);
        assertThat(answer.messages()).contains("Did you mean '" + meant + "'?");
    }

    @Test
    void aCacheBusterIsIgnored() {
        assertThat(api.get("/v1/samples/paper?_=1&t=2&cb=3&nocache").text())
                .isEqualTo(api.get("/v1/samples/paper").text());
    }

    @Test
    void plansAreNotForCaches() {
        Answer posted = api.post(PLANS, Draft.village());

        for (Answer answer : List.of(posted, api.get(posted.header("Location")), api.get(PLANS + "/gone"))) {
            assertThat(answer.headers().allValues("Cache-Control")).containsExactly("no-store");
            assertThat(answer.headers().allValues("Vary")).containsOnlyOnce("Prefer");
        }
    }

    @Test
    void tomcatsThreadsAreGuardedAndTheDeathOfOneEndsTheProcess() throws InterruptedException {
        assertThat(Thread.getAllStackTraces().keySet())
                .filteredOn(thread -> thread.getName().matches(".*(Poller|Acceptor)")
                        && thread.getName().startsWith("http"))
                .hasSizeGreaterThanOrEqualTo(2)
                .noneMatch(thread -> thread.getUncaughtExceptionHandler() instanceof ThreadGroup);

        var status = new AtomicInteger();
        var poller = new Thread(
                () -> {
                    throw new OutOfMemoryError("as if");
                },
                "http-nio-8080-Poller");
        VitalThreads.guard(List.of(poller), status::set);
        poller.start();
        poller.join();

        assertThat(status).hasValue(VitalThreads.EXIT_STATUS);
    }
}
