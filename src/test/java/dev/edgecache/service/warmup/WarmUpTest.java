package dev.edgecache.service.warmup;

import static dev.edgecache.service.plans.PlanClient.PLANS;
import static org.assertj.core.api.Assertions.assertThat;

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
    void itPlansBeforeReadinessAndLeavesNoTrace(@TempDir Path folder, CapturedOutput log) {
        try (var service = new Replica(folder, "planner.warm-up=1s")) {
            assertThat(log.getOut()).contains("Warmed up with");
            assertThat(service.api.get(PLANS).json().get("plans")).isEmpty();
            assertThat(service.plans.metric("planner_plans_total")).isZero();
            assertThat(service.bean(HeapBudget.class).reservedBytes()).isZero();
        }
    }
}
