package abscissa.io.data;

import abscissa.io.text.TextDecoder;
import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.LongConsumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;

/**
 * Opens the text in a plain file, a gzip file or a tar archive, which are told apart by their content. A path that goes
 * on below an archive, as in name.tar.gz/name_b.mtx, picks a member.
 */
public final class DataFile {
    /** The endings of a file that a path may go on below. */
    public static final List<String> ARCHIVES = List.of(".tar.gz", ".tgz", ".tar");

    /** Eighty characters for each of the most nonzeros. */
    private static final long MOST_BYTES = 16_000_000_000L;

    private static final int BUFFER_BYTES = 1 << 16;
    private static final int TAR_HEADER = 512;
    private static final int MOST_PACKINGS = 2;
    private static final int MOST_MEMBERS = 10_000;
    private static final int LISTED_MEMBERS = 5;
    private static final Pattern NAMED_AFTER_FOLDER = Pattern.compile("(?:.*/)?([^/]+)/\\1\\.(?!png$|mat$|txt$)\\w+");

    private DataFile() {}

    /** The file on disk that holds what a path names: itself, or the archive of a member. */
    public static Path onDisk(Path path) {
        Path parent = path.getParent();
        boolean isMember = parent != null
                && ARCHIVES.stream().anyMatch(parent.toString().toLowerCase(Locale.ROOT)::endsWith)
                && Files.isRegularFile(parent);
        return isMember ? parent : path;
    }

    static Lines open(Path path, Progress progress) throws IOException {
        Path file = onDisk(path);
        boolean isMember = !file.equals(path);
        Predicate<String> wanted = isMember
                ? name -> ("/" + name).endsWith("/" + path.getFileName())
                : NAMED_AFTER_FOLDER.asMatchPredicate();
        List<String> passed = new ArrayList<>();
        Lines lines = open(file, wanted, passed, progress);
        if (lines == null && passed.size() == 1 && !isMember) {
            lines = open(file, passed.get(0)::equals, new ArrayList<>(), progress);
        }
        if (lines == null) {
            throw new Refusal("the archive has no "
                    + (isMember ? "such member" : "member named after its folder, such as name/name.mtx")
                    + ". It holds "
                    + passed.stream().limit(LISTED_MEMBERS).map(Field::quoted).toList() + ".");
        }
        return lines;
    }

    /** Null if the file is an archive without a wanted member. */
    private static Lines open(Path file, Predicate<String> wanted, List<String> passed, Progress progress)
            throws IOException {
        double size = Math.max(1, Files.size(file));
        InputStream raw = Files.newInputStream(file);
        Lines lines = null;
        try {
            InputStream content =
                    unpacked(new Counting(raw, count -> progress.report(Math.min(1, count / size))), progress);
            byte[] start = peek(content, TAR_HEADER);
            if (new String(start, StandardCharsets.ISO_8859_1).startsWith("PK\3\4")) {
                throw new Refusal("this is a zip archive or a workbook. Unpack it, or save the sheet as CSV.");
            }
            if (TarArchiveInputStream.matches(start, start.length)) {
                InputStream member = member(new TarArchiveInputStream(content), wanted, passed);
                content = member == null ? null : checkedAtEnd(member, content);
            }
            lines = content == null ? null : new Lines(new TextDecoder(content));
            return lines;
        } finally {
            if (lines == null) {
                raw.close();
            }
        }
    }

    private static InputStream unpacked(InputStream raw, Progress progress) throws IOException {
        InputStream content = new BufferedInputStream(raw, BUFFER_BYTES);
        for (int packing = 0; packing < MOST_PACKINGS; packing++) {
            byte[] start = peek(content, 2);
            if (start.length == 2 && start[0] == 0x1f && start[1] == (byte) 0x8b) {
                LongConsumer watch = count -> {
                    progress.check();
                    requireSize(count);
                };
                content = new BufferedInputStream(
                        new Counting(new GZIPInputStream(content, BUFFER_BYTES), watch), BUFFER_BYTES);
            }
        }
        return content;
    }

    private static void requireSize(long bytes) {
        if (bytes > MOST_BYTES) {
            throw Refusal.pastLimit("its unpacked size in bytes", bytes, MOST_BYTES);
        }
    }

    private static InputStream member(TarArchiveInputStream archive, Predicate<String> wanted, List<String> passed)
            throws IOException {
        int count = 0;
        for (TarArchiveEntry entry = archive.getNextEntry(); entry != null; entry = archive.getNextEntry()) {
            requireSize(entry.getRealSize());
            if (++count > MOST_MEMBERS) {
                throw Refusal.pastLimit("the number of its members", count, MOST_MEMBERS);
            }
            boolean hidden = ("/" + entry.getName()).matches(".*/\\.[^/]*");
            if (entry.isFile() && !entry.isSymbolicLink() && !entry.isLink() && !hidden) {
                if (wanted.test(entry.getName())) {
                    return archive;
                }
                passed.add(entry.getName());
            }
        }
        return null;
    }

    /** Gzip finds damage only by the checksum at its end, which lies beyond the member. */
    private static InputStream checkedAtEnd(InputStream member, InputStream archive) {
        return new FilterInputStream(member) {
            @Override
            public int read(byte[] target, int offset, int length) throws IOException {
                int count = in.read(target, offset, length);
                if (count < 0) {
                    archive.transferTo(OutputStream.nullOutputStream());
                }
                return count;
            }
        };
    }

    private static byte[] peek(InputStream input, int count) throws IOException {
        input.mark(count);
        byte[] start = input.readNBytes(count);
        input.reset();
        return start;
    }

    /** Tells a listener the bytes so far. It is always read in blocks, through a buffer. */
    private static final class Counting extends FilterInputStream {
        private final LongConsumer listener;
        private long total;

        Counting(InputStream input, LongConsumer listener) {
            super(input);
            this.listener = listener;
        }

        @Override
        public int read(byte[] target, int offset, int length) throws IOException {
            int count = in.read(target, offset, length);
            total += Math.max(0, count);
            listener.accept(total);
            return count;
        }

        @Override
        public long skip(long count) throws IOException {
            byte[] skipped = new byte[(int) Math.min(count, BUFFER_BYTES)];
            return Math.max(0, read(skipped, 0, skipped.length));
        }
    }
}
