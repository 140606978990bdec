package abscissa.io.document;

import abscissa.numerics.Refusal;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.zip.CRC32;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipException;

/**
 * A document inside a PNG, as a text chunk with the keyword {@code abscissa}. The pixels are never decoded. It is
 * written as iTXt, and also read as tEXt or zTXt, which is how some image editors save it again.
 */
public final class PngScene {
    static final byte[] SIGNATURE = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1a, '\n'};

    private static final String KEYWORD = "abscissa\0";

    /** The signature and the header chunk, which must come first. */
    private static final int HEAD = 33;

    private PngScene() {}

    /** Writes the picture with the document in it. */
    public static void write(byte[] png, String document, OutputStream out) throws IOException {
        // After the keyword: not compressed, no method, no language, no translation.
        byte[] chunk = ("iTXt" + KEYWORD + "\0\0\0\0" + document).getBytes(StandardCharsets.UTF_8);
        CRC32 check = new CRC32();
        check.update(chunk);
        DataOutputStream data = new DataOutputStream(out);
        data.write(png, 0, HEAD);
        data.writeInt(chunk.length - Integer.BYTES);
        data.write(chunk);
        data.writeInt((int) check.getValue());
        data.write(png, HEAD, png.length - HEAD);
        data.flush();
    }

    /** The document in a stream that starts with the signature. */
    static String read(InputStream png, String name) throws IOException {
        DataInputStream data = new DataInputStream(png);
        try {
            data.skipNBytes(SIGNATURE.length);
            while (true) {
                long length = Integer.toUnsignedLong(data.readInt());
                byte[] type = data.readNBytes(Integer.BYTES);
                String kind = new String(type, StandardCharsets.ISO_8859_1);
                if (kind.equals("IEND")) {
                    throw new Refusal(name + " holds no scene. Only a PNG exported by Abscissa has one, and some"
                            + " programs drop it when they save the picture again.");
                }
                if (!kind.matches("iTXt|tEXt|zTXt") || length > Documents.MOST_BYTES) {
                    data.skipNBytes(length + Integer.BYTES);
                    continue;
                }
                byte[] body = data.readNBytes((int) length);
                int expected = data.readInt();
                String signs = new String(body, StandardCharsets.ISO_8859_1);
                if (signs.startsWith(KEYWORD)) {
                    checkSum(type, body, expected);
                    return textOf(kind, body, signs);
                }
            }
        } catch (EOFException | ZipException broken) {
            throw new Refusal(name + " is damaged: the picture is cut short, or its scene has been altered.");
        }
    }

    private static void checkSum(byte[] type, byte[] body, int expected) throws ZipException {
        CRC32 check = new CRC32();
        check.update(type);
        check.update(body);
        if ((int) check.getValue() != expected) {
            throw new ZipException();
        }
    }

    private static String textOf(String kind, byte[] body, String signs) throws IOException {
        int start = KEYWORD.length();
        boolean packed = kind.equals("zTXt");
        if (kind.equals("iTXt")) {
            packed = signs.startsWith("\1", start);
            start = signs.indexOf(0, signs.indexOf(0, start + 2) + 1) + 1;
        } else if (packed) {
            start++;
        }
        byte[] text = Arrays.copyOfRange(body, Math.min(start, body.length), body.length);
        if (packed) {
            try (InputStream unpacked = new InflaterInputStream(new ByteArrayInputStream(text))) {
                text = unpacked.readNBytes(Documents.MOST_BYTES);
            }
        }
        return new String(text, StandardCharsets.UTF_8);
    }
}
