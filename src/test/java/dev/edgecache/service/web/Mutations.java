package dev.edgecache.service.web;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.edgecache.scenario.Faults;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import tools.jackson.databind.JsonNode;

/** Seeded damage to valid input. {@code -Dmutations=N} runs a longer search. */
public final class Mutations {
    public static final int ROUNDS = Integer.getInteger("mutations", 100);

    private static final List<String> VALUES = List.of(
            "null",
            "0",
            "-1",
            "1",
            "2",
            "0.5",
            "1e18",
            "1e19",
            "1e-18",
            "1e-320",
            "-0.0",
            "2147483647",
            "-300",
            "true",
            "false",
            "''",
            "' '",
            "'7'",
            "'a/b~c'",
            "'\\u0000'",
            "'\\ud83d'",
            "[]",
            "[[]]",
            "[null]",
            "{}",
            "{'': 1}");
    private static final List<String> SCRAPS = List.of(
            ",",
            ";",
            "\t",
            "|",
            "\"",
            "\"\"",
            "\n",
            "\r",
            "\0",
            "ÿþ",
            "Ã",
            "-",
            ".",
            "e999",
            "1,234",
            "{",
            "}",
            "[",
            "]",
            ":",
            "\\",
            "id",
            "demand.",
            "capacity.",
            "tasks",
            " ");

    private final Random random;

    public Mutations(long seed) {
        random = new Random(new SplittableRandom(seed).nextLong());
    }

    /** Still JSON: a value gives way to an odd one, or to another of the same document. */
    public Draft ofValues(Draft valid) {
        Draft draft = valid;
        for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
            List<String> pointers = new ArrayList<>();
            collect(draft.root(), "", pointers);
            String at = pick(pointers);
            boolean keepNumber = draft.root().at(at).isNumber() && random.nextBoolean();
            String odd = pick(keepNumber ? VALUES.subList(1, 13) : VALUES);
            draft = draft.with(
                    at, random.nextInt(4) == 0 ? draft.root().at(pick(pointers)).toString() : odd);
        }
        return draft;
    }

    /** Bytes are cut, copied, replaced or put in. */
    public byte[] ofBytes(byte[] valid) {
        StringBuilder text = new StringBuilder(new String(valid, ISO_8859_1));
        for (int edits = 1 + random.nextInt(3); edits > 0 && !text.isEmpty(); edits--) {
            int from = random.nextInt(text.length());
            int to = Math.min(text.length(), from + 1 + random.nextInt(12));
            switch (random.nextInt(12)) {
                case 0 -> text.setLength(from);
                case 1, 2, 3 -> text.delete(from, to);
                case 4, 5 -> text.insert(random.nextInt(text.length()), text.substring(from, to));
                case 6 -> text.setCharAt(from, (char) random.nextInt(256));
                default -> text.insert(from, pick(SCRAPS));
            }
        }
        return text.toString().getBytes(ISO_8859_1);
    }

    public <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static void collect(JsonNode node, String pointer, List<String> pointers) {
        if (node.isArray()) {
            IntStream.range(0, node.size()).forEach(i -> collect(node.get(i), pointer + "/" + i, pointers));
        }
        node.forEachEntry((name, value) -> collect(value, pointer + "/" + Faults.token(name), pointers));
        if (!pointer.isEmpty()) {
            pointers.add(pointer);
        }
    }
}
