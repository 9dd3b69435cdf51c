package dev.edgecache.service.warmup;

import static dev.edgecache.service.plans.PlanClient.PLANS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.edgecache.service.plans.PlanClient;
import dev.edgecache.service.plans.Replica;
import dev.edgecache.service.web.HeapBudget;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;

@ExtendWith(OutputCaptureExtension.class)
class WarmUpTest {
    @Test
    void itOutlastsTheStartButYieldsToAJobAndLeavesNoTrace(@TempDir Path folder, CapturedOutput log) {
        try (var service = new Replica(folder, "planner.warm-up=59s")) {
            HeapBudget budget = service.bean(HeapBudget.class);
            PlanClient.eventually(() -> assertThat(budget.reservedBytes()).isPositive());

            try (var unused = budget.tryReserve(1).orElseThrow()) {
                PlanClient.eventually(() -> assertThat(log.getOut()).contains("Warmed up for"));
            }

            assertThat(service.api.get(PLANS).json().get("plans")).isEmpty();
            assertThat(service.plans.metric("planner_plans_total")).isZero();
            assertThat(budget.reservedBytes()).isZero();
        }
    }
}
