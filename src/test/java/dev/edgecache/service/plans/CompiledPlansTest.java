package dev.edgecache.service.plans;

import static dev.edgecache.service.plans.PlanClient.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.edgecache.service.web.Draft;
import dev.edgecache.service.web.HeapBudget;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompiledPlansTest {
    @Test
    void aPlanIsCompiledOnceUntilItsHeapIsNeededOrItIsDeleted(@TempDir Path folder) {
        try (var service = new Replica(folder, "planner.limits.heap=64MB")) {
            HeapBudget budget = service.bean(HeapBudget.class);
            String id = service.plans.solve(Draft.village()).get("id").asString();
            String routes = PlanClient.path(id) + "/routes";
            String first = service.api.get(routes).text();

            service.sql().execute("alter table plan_bodies rename to away");
            assertThat(service.api.get(routes).text()).isEqualTo(first);
            assertThat(service.api
                            .get(PlanClient.path(id) + "/explanation?baseStation=hill")
                            .status())
                    .isEqualTo(200);

            eventually(() -> assertThat(budget.reservedBytes()).isZero());
            List<HeapBudget.Reservation> all =
                    new ArrayList<>(List.of(budget.tryReserve(56 << 20).orElseThrow()));
            IntStream.range(0, 8)
                    .forEach(i -> all.add(budget.tryReserve(1 << 20).orElseThrow()));
            all.forEach(HeapBudget.Reservation::close);
            assertThat(service.api.get(routes).status())
                    .as("must be read again")
                    .isEqualTo(503);

            service.sql().execute("alter table away rename to plan_bodies");
            assertThat(service.api.get(routes).text()).isEqualTo(first);
            service.plans.delete(id);
            assertThat(service.api.get(routes).status()).isEqualTo(404);
        }
    }
}
