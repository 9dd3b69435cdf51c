package dev.edgecache.benchmark.report;

import org.jfree.chart.axis.CategoryAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.renderer.category.BarRenderer;
import org.jfree.chart.renderer.category.StackedBarRenderer;
import org.jfree.data.category.DefaultCategoryDataset;

/** Gathers a bar chart. */
public final class Bars {
    private final DefaultCategoryDataset data = new DefaultCategoryDataset();

    public void add(String series, String category, double value) {
        data.addValue(value, series, category);
    }

    public Chart sideBySide(String title, String yLabel) {
        return chart(title, yLabel, new BarRenderer());
    }

    public Chart stacked(String title, String yLabel) {
        return chart(title, yLabel, new StackedBarRenderer());
    }

    private Chart chart(String title, String yLabel, BarRenderer renderer) {
        renderer.setItemMargin(0);
        var plot = new CategoryPlot(data, new CategoryAxis(), new NumberAxis(yLabel), renderer);
        plot.setRangeZeroBaselineVisible(true);
        return new Chart(title, plot, true);
    }
}
