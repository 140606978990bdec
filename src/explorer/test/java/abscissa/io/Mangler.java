package abscissa.io;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;

/** Damages a file in one to three places. */
final class Mangler {
    private static final List<String> INSERTS = List.of(
            "",
            " ",
            "\n",
            "\r",
            "\t",
            ",",
            ";",
            "\"",
            "-",
            ".",
            "0",
            "9",
            "99999999999",
            "e",
            "%",
            "#",
            "(",
            ")",
            "\0",
            "é");

    private Mangler() {}

    static byte[] mangled(byte[] original, Random random) {
        byte[] bytes = original;
        for (int count = random.nextInt(3); count >= 0; count--) {
            int from = random.nextInt(bytes.length + 1);
            int to = random.nextInt(12) == 0 ? bytes.length : Math.min(bytes.length, from + random.nextInt(4));
            ByteArrayOutputStream changed = new ByteArrayOutputStream();
            changed.write(bytes, 0, from);
            changed.writeBytes(INSERTS.get(random.nextInt(INSERTS.size())).getBytes(StandardCharsets.ISO_8859_1));
            changed.write(bytes, to, bytes.length - to);
            bytes = changed.toByteArray();
        }
        return bytes;
    }
}
