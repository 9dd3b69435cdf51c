package dev.edgecache.solver.mps;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgecache.model.RandomFleets;
import dev.edgecache.model.RandomZones;
import dev.edgecache.planning.Drafts;
import dev.edgecache.planning.Plans;
import dev.edgecache.planning.Result;
import dev.edgecache.scenario.InvalidRequestException;
import dev.edgecache.scenario.Scenario;
import dev.edgecache.scenario.Strategy;
import dev.edgecache.service.web.Draft;
import dev.edgecache.service.web.RequestReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

class CooperativeProgramTest {
    @Test
    void theObjectiveIsTheCost() throws IOException {
        Draft request = Draft.of("""
                {scenario: {cloud: {unitCost: 5}, association: 'LEAST_COST', horizonPeriods: 4,
                  services: [{id: 'a b', fetchCost: 8, size: {gb: 1}}],
                  baseStations: [{id: 'x', unitCost: 1, capacity: {gb: 4}, maxWorkload: 7}],
                  users: [{id: 'u', home: 'x', demand: {'a b': 10}}]}}""");
        byte[] body = request.root().toString().getBytes(StandardCharsets.UTF_8);
        String mps = mps(RequestReader.withDefaultLimits()
                .readPlanRequest(new ByteArrayInputStream(body))
                .scenario());

        // Ten tasks cost 50 in the cloud and 40 less at the station, and a fetch 8 over four periods.
        assertThat(mps.lines().map(String::strip))
                .contains("all_cloud cost 50.0", "FX BOUND all_cloud 1", "y_0_0_0 cost -40.0", "x_0_0 cost 2.0")
                .contains("y_0_0_0 load_0 10.0", "RHS load_0 7.0", "x_0_0 capacity_0_0 0.25", "x_0_0 open_0_0_0 -1.0")
                .endsWith("ENDATA");
    }

    @Test
    void aRuleThatSurvivesAZoneIsWrittenOutAndABestEffortMinMayBeMissed() throws IOException {
        String mps = mps(Drafts.request(Drafts.coast()
                        .edited("replicas=[{service: 'maps', min: 1, survives: 'ZONE', bestEffort: true}]"))
                .scenario());

        // Two copies in all, and one outside the west, where only the third station is.
        assertThat(mps.lines().map(String::strip).filter(line -> line.contains(" min_0_")))
                .containsExactlyInAnyOrder(
                        "G min_0_0",
                        "x_0_0 min_0_0 1.0",
                        "x_1_0 min_0_0 1.0",
                        "x_2_0 min_0_0 1.0",
                        "short_min_0_0 min_0_0 2.0",
                        "RHS min_0_0 2.0",
                        "G min_0_1",
                        "x_2_0 min_0_1 1.0",
                        "short_min_0_1 min_0_1 1.0",
                        "RHS min_0_1 1.0");
    }

    /** .ci/highs runs this. */
    @Test
    @EnabledIfSystemProperty(named = "highs", matches = ".+")
    void highsFindsTheProvenOptimumAndNoPlanBeyondTheBound(@TempDir Path folder)
            throws IOException, InterruptedException {
        int proven = 0;
        for (int seed = 0; seed < 200; seed++) {
            Scenario scenario = seed % 2 == 0 ? RandomFleets.withEveryField(seed, 4, 4) : RandomZones.of(seed, 4, 4);
            List<String> solution = solve(scenario, folder);
            Result plan;
            try {
                plan = Plans.of(scenario, Strategy.COOPERATIVE);
            } catch (InvalidRequestException impossible) {
                assertThat(solution.get(1)).as("seed %d", seed).isEqualTo("Infeasible");
                continue;
            }
            assertThat(solution.get(1)).as("seed %d", seed).isEqualTo("Optimal");
            double optimum = solution.stream()
                    .filter(line -> line.startsWith("Objective "))
                    .mapToDouble(line -> Double.parseDouble(line.substring(10)))
                    .sum();
            double slack = 1e-5 * (1 + plan.totals().allCloudCost());
            assertThat(optimum)
                    .as("seed %d", seed)
                    .isBetween(
                            plan.quality().costLowerBound() - slack,
                            plan.totals().cost() + slack);
            proven += plan.quality().optimal() ? 1 : 0;
        }
        assertThat(proven).isGreaterThan(50);
    }

    private static List<String> solve(Scenario scenario, Path folder) throws IOException, InterruptedException {
        Files.writeString(folder.resolve("problem.mps"), mps(scenario));
        Files.writeString(folder.resolve("options.txt"), "mip_rel_gap = 0\n");
        Files.deleteIfExists(folder.resolve("solution.txt"));
        new ProcessBuilder(
                        System.getProperty("highs"),
                        "--options_file=options.txt",
                        "--solution_file=solution.txt",
                        "problem.mps")
                .directory(folder.toFile())
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start()
                .waitFor();
        return Files.readAllLines(folder.resolve("solution.txt"));
    }

    private static String mps(Scenario scenario) throws IOException {
        var text = new StringWriter();
        CooperativeProgram.writeMps(scenario, text);
        return text.toString();
    }
}
