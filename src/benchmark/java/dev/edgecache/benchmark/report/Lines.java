package dev.edgecache.benchmark.report;

import java.awt.BasicStroke;
import java.awt.Color;
import java.text.DecimalFormat;
import org.jfree.chart.axis.LogarithmicAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleAnchor;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** Gathers a line chart. */
public final class Lines {
    private static final int MOST_MARKED_POINTS = 30;
    private static final double HEADROOM = 0.08;

    private final XYSeriesCollection data = new XYSeriesCollection();
    private final XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer();
    private final XYPlot plot;

    private Lines(NumberAxis x, String yLabel) {
        var y = new NumberAxis(yLabel);
        y.setAutoRangeIncludesZero(false);
        y.setNumberFormatOverride(new DecimalFormat("#,##0.##"));
        y.setUpperMargin(HEADROOM);
        renderer.setAutoPopulateSeriesStroke(true);
        plot = new XYPlot(data, x, y, renderer);
    }

    public static Lines overCounts(String xLabel, String yLabel) {
        var x = new NumberAxis(xLabel);
        x.setStandardTickUnits(NumberAxis.createIntegerTickUnits());
        return new Lines(x, yLabel);
    }

    public static Lines overLogarithm(String xLabel, String yLabel) {
        var x = new LogarithmicAxis(xLabel);
        x.setNumberFormatOverride(new DecimalFormat("#,##0.###"));
        return new Lines(x, yLabel);
    }

    public void add(String series, double x, double y) {
        if (data.indexOf(series) < 0) {
            data.addSeries(new XYSeries(series));
        }
        data.getSeries(series).add(x, y);
        renderer.setSeriesShapesVisible(
                data.indexOf(series), data.getSeries(series).getItemCount() <= MOST_MARKED_POINTS);
    }

    /** Cuts off what lies lower, so that the differences at the top can be seen. Call it after the last point. */
    public void showFrom(double lowest) {
        double highest = data.getRangeUpperBound(false);
        if (lowest > data.getRangeLowerBound(false) && lowest < highest) {
            plot.getRangeAxis().setRange(lowest, highest + HEADROOM * (highest - lowest));
        }
    }

    /** A dashed horizontal line. */
    public void level(String label, double y) {
        var marker = new ValueMarker(
                y,
                Color.GRAY,
                new BasicStroke(1, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL, 1, new float[] {6, 4}, 0));
        marker.setLabel(label);
        marker.setLabelFont(marker.getLabelFont().deriveFont(12f));
        marker.setLabelBackgroundColor(Color.WHITE);
        marker.setLabelAnchor(RectangleAnchor.TOP_LEFT);
        marker.setLabelTextAnchor(TextAnchor.BOTTOM_LEFT);
        plot.addRangeMarker(marker);
    }

    public Chart chart(String title) {
        return new Chart(title, plot, true);
    }
}
