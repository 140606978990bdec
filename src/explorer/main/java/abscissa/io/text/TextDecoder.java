package abscissa.io.text;

import java.io.ByteArrayInputStream;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;

/**
 * Decodes text as editors and spreadsheets save it: UTF-8, UTF-16 or UTF-32, with or without a byte-order mark. A byte
 * that is not UTF-8 is taken as Windows-1252, so one pass is enough.
 */
public final class TextDecoder extends Reader {
    private static final int BUFFER_BYTES = 1 << 16;
    private static final int MARK_BYTES = 4;
    private static final Charset WINDOWS = Charset.forName("windows-1252");

    private final InputStream input;
    private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER_BYTES);
    private final CharBuffer chars = CharBuffer.allocate(BUFFER_BYTES).limit(0);
    private final CharsetDecoder decoder;
    private boolean ended;
    private boolean legacy;

    public TextDecoder(InputStream input) throws IOException {
        this.input = input;
        byte[] start = input.readNBytes(MARK_BYTES);
        bytes.put(start).flip();
        decoder = charsetOf(start).newDecoder();
        if (fill() && chars.get(0) == '\uFEFF') {
            chars.get();
        }
    }

    /**
     * The whole text, without its byte-order mark.
     *
     * @throws CharConversionException if it is in a legacy encoding that plainly is not Windows-1252
     */
    public static String decode(byte[] content) throws IOException {
        StringWriter text = new StringWriter();
        try (TextDecoder reader = new TextDecoder(new ByteArrayInputStream(content))) {
            reader.transferTo(text);
            if (reader.legacy && CodePages.isGarbled(text.toString())) {
                throw new CharConversionException(
                        text.toString().contains("\0")
                                ? "it is not a text file"
                                : "its encoding is neither Unicode nor Western (Windows-1252). Save it as UTF-8");
            }
        }
        return text.toString();
    }

    @Override
    public int read(char[] target, int offset, int length) throws IOException {
        if (length > 0 && !chars.hasRemaining() && !fill()) {
            return -1;
        }
        int count = Math.min(length, chars.remaining());
        chars.get(target, offset, count);
        return count;
    }

    @Override
    public void close() throws IOException {
        input.close();
    }

    private static Charset charsetOf(byte[] start) {
        if (start.length == MARK_BYTES && start[0] == 0 && start[1] == 0) {
            return Charset.forName("UTF-32BE");
        }
        if (start.length == MARK_BYTES && start[2] == 0 && start[3] == 0) {
            return Charset.forName("UTF-32LE");
        }
        if (start.length < 2) {
            return StandardCharsets.UTF_8;
        }
        if (start[0] == 0 || start[0] == (byte) 0xfe && start[1] == (byte) 0xff) {
            return StandardCharsets.UTF_16BE;
        }
        boolean little = start[1] == 0 || start[0] == (byte) 0xff && start[1] == (byte) 0xfe;
        return little ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_8;
    }

    private boolean fill() throws IOException {
        chars.clear();
        while (chars.position() == 0 && !(ended && !bytes.hasRemaining())) {
            bytes.compact();
            int count = ended ? -1 : input.read(bytes.array(), bytes.position(), bytes.remaining());
            ended = count < 0;
            bytes.position(bytes.position() + Math.max(0, count)).flip();
            CoderResult result = decoder.decode(bytes, chars, ended);
            while (result.isError() && chars.hasRemaining()) {
                if (decoder.charset().equals(StandardCharsets.UTF_8)) {
                    legacy = true;
                    chars.put(new String(new byte[] {bytes.get()}, WINDOWS));
                } else {
                    bytes.position(bytes.position() + result.length());
                    chars.put('\uFFFD');
                }
                result = decoder.decode(bytes, chars, ended);
            }
        }
        return chars.flip().hasRemaining();
    }
}
