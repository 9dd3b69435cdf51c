package dev.edgecache.benchmark.report;

import dev.edgecache.benchmark.trial.Spread;
import java.util.List;
import org.jfree.chart.axis.CategoryAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.renderer.category.BoxAndWhiskerRenderer;
import org.jfree.data.statistics.BoxAndWhiskerItem;
import org.jfree.data.statistics.DefaultBoxAndWhiskerCategoryDataset;

/** Gathers a box plot: the median, the quartiles, and whiskers to the extremes. */
public final class Boxes {
    private final DefaultBoxAndWhiskerCategoryDataset data = new DefaultBoxAndWhiskerCategoryDataset();

    public void add(String category, Spread spread) {
        data.add(
                new BoxAndWhiskerItem(
                        spread.mean(),
                        spread.median(),
                        spread.quantile(0.25),
                        spread.quantile(0.75),
                        spread.min(),
                        spread.max(),
                        spread.min(),
                        spread.max(),
                        List.of()),
                "",
                category);
    }

    public Chart chart(String title, String yLabel) {
        var renderer = new BoxAndWhiskerRenderer();
        renderer.setMeanVisible(false);
        renderer.setFillBox(false);
        renderer.setMaximumBarWidth(0.1);
        renderer.setWhiskerWidth(0.5);
        var y = new NumberAxis(yLabel);
        y.setAutoRangeIncludesZero(false);
        return new Chart(title, new CategoryPlot(data, new CategoryAxis(), y, renderer), false);
    }
}
