package abscissa.plot.export;

import abscissa.numerics.Refusal;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.InflaterInputStream;

/** The document that a PNG carries, in an iTXt chunk (ISO/IEC 15948, 11.3.4.5). Reading never decodes the pixels. */
public final class PngText {
    private static final byte[] SIGNATURE = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1A, '\n'};
    private static final byte[] KEYWORD = "abscissa\0".getBytes(StandardCharsets.ISO_8859_1);

    /** A chunk's length, type and checksum. */
    private static final int FRAMING = 12;

    private static final int END_OF_HEADER = SIGNATURE.length + FRAMING + 13;
    private static final int LONGEST = 64 << 20;

    private PngText() {}

    /** Whether a file starts as a PNG does. */
    public static boolean isPng(byte[] file) {
        return startsWith(file, 0, SIGNATURE);
    }

    /**
     * The document in a PNG file; empty if it is a sound picture without one.
     *
     * @throws Refusal if the file is not a PNG, is cut short, or fails a checksum
     */
    public static Optional<String> read(byte[] file) {
        if (!isPng(file)) {
            throw new Refusal("This is not a PNG file.");
        }
        ByteBuffer bytes = ByteBuffer.wrap(file);
        Optional<String> document = Optional.empty();
        int start = SIGNATURE.length;
        while (true) {
            int length = file.length - start < FRAMING ? -1 : bytes.getInt(start);
            if (length < 0 || length > file.length - start - FRAMING) {
                throw damaged("it is cut short");
            }
            int data = start + 8;
            if (checksum(file, start + 4, length + 4) != bytes.getInt(data + length)) {
                throw damaged("a checksum is wrong");
            }
            String type = new String(file, start + 4, 4, StandardCharsets.ISO_8859_1);
            if (type.equals("IEND")) {
                return document;
            }
            if (type.equals("iTXt") && length >= KEYWORD.length && startsWith(file, data, KEYWORD)) {
                document = Optional.of(text(Arrays.copyOfRange(file, data + KEYWORD.length, data + length)));
            }
            start += length + FRAMING;
        }
    }

    static byte[] attach(byte[] png, String document) {
        if (document.isEmpty()) {
            return png;
        }
        byte[] text = document.getBytes(StandardCharsets.UTF_8);
        int length = KEYWORD.length + 4 + text.length;
        ByteBuffer out = ByteBuffer.allocate(png.length + FRAMING + length);
        out.put(png, 0, END_OF_HEADER).putInt(length).put("iTXt".getBytes(StandardCharsets.ISO_8859_1));
        // Four zeros: not compressed, no method, no language, no translated keyword.
        out.put(KEYWORD).putInt(0).put(text);
        out.putInt(checksum(out.array(), END_OF_HEADER + 4, length + 4));
        return out.put(png, END_OF_HEADER, png.length - END_OF_HEADER).array();
    }

    /** An optimiser may have compressed the text since we wrote it. */
    private static String text(byte[] chunk) {
        int start = 2;
        for (int ends = 0; ends < 2; start++) {
            if (start >= chunk.length) {
                throw damaged("its scene is cut short");
            }
            ends += chunk[start] == 0 ? 1 : 0;
        }
        InputStream stored = new ByteArrayInputStream(chunk, start, chunk.length - start);
        try (InputStream in = chunk[0] == 0 ? stored : new InflaterInputStream(stored)) {
            byte[] text = in.readNBytes(LONGEST + 1);
            if (text.length > LONGEST) {
                throw new Refusal("The scene in this PNG file is past the limit of " + (LONGEST >> 20) + " MB.");
            }
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(text))
                    .toString();
        } catch (IOException failure) {
            throw damaged("its scene is not readable text");
        }
    }

    private static boolean startsWith(byte[] bytes, int from, byte[] prefix) {
        return bytes.length - from >= prefix.length
                && Arrays.equals(bytes, from, from + prefix.length, prefix, 0, prefix.length);
    }

    private static int checksum(byte[] bytes, int from, int length) {
        CRC32 sum = new CRC32();
        sum.update(bytes, from, length);
        return (int) sum.getValue();
    }

    private static Refusal damaged(String why) {
        return new Refusal("This PNG file is damaged: " + why + ".");
    }
}
