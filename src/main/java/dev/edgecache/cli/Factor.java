package dev.edgecache.cli;

import static dev.edgecache.support.Wording.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;

/** One thing that a sweep varies, written {@code NAME=1,5,10..20}. */
record Factor(String name, List<String> values) {
    private static final Pattern FORM = Pattern.compile("([A-Za-z]\\w*(?:\\.\\w+)*)=(.+)");
    private static final Pattern RANGE = Pattern.compile("(-?\\d{1,18})\\.\\.(-?\\d{1,18})");
    private static final int MOST_VALUES = 100_000;

    static Factor parse(String text) {
        Matcher form = FORM.matcher(text);
        if (!form.matches()) {
            throw Commands.refusal(
                    "", quote(text) + " is not NAME=VALUES. Write it as in seed=1..50 or options.temperature=1,10.");
        }
        List<String> values = new ArrayList<>();
        for (String value : form.group(2).split(",", -1)) {
            Matcher range = RANGE.matcher(value.strip());
            if (!range.matches()) {
                values.add(value.strip());
                continue;
            }
            long from = Long.parseLong(range.group(1));
            long to = Long.parseLong(range.group(2));
            if (to < from || to - from >= MOST_VALUES) {
                throw Commands.refusal(
                        "", "The range " + quote(value) + " must rise, and have at most " + MOST_VALUES + " values.");
            }
            LongStream.rangeClosed(from, to).forEach(each -> values.add(Long.toString(each)));
        }
        return new Factor(form.group(1), values);
    }

    /** A field of the request, as against a parameter of a sample. */
    boolean isField() {
        return name.equals("strategy") || name.contains(".");
    }
}
