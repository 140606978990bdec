package abscissa.io.output;

import abscissa.numerics.Refusal;
import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;

/** Writes a file whole or not at all: the content goes to a draft beside it, which takes its place when complete. */
public final class WholeFile {
    /**
     * What a file is to hold.
     *
     * @param <S> the stream or writer that takes it
     */
    @FunctionalInterface
    public interface Content<S> {
        void writeTo(S out) throws IOException;
    }

    private WholeFile() {}

    /** Writes UTF-8. */
    public static void writeText(Path file, Content<Writer> content) {
        write(file, bytes -> {
            Writer text = new BufferedWriter(new OutputStreamWriter(bytes, StandardCharsets.UTF_8));
            content.writeTo(text);
            text.flush();
        });
    }

    /** Writes the file, or refuses by its name and leaves any older one as it was. */
    public static void write(Path file, Content<OutputStream> content) {
        checkWritable(file);
        try {
            // A link stays a link: the file that it leads to is the one replaced.
            Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
            Path draft = target.resolveSibling(
                    ".abscissa-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".part");
            try {
                fill(draft, content);
                PosixFileAttributeView older = Files.getFileAttributeView(target, PosixFileAttributeView.class);
                if (older != null && Files.exists(target)) {
                    Files.setPosixFilePermissions(draft, older.readAttributes().permissions());
                }
                Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException failure) {
            throw refusal(file, reasonOf(failure));
        }
    }

    /** Refuses a place that plainly cannot be written, so that a long run need not come first. */
    public static void checkWritable(Path file) {
        Path folder = file.toAbsolutePath().getParent();
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw refusal(file, Files.isDirectory(file) ? "it is a folder" : "it is not an ordinary file");
        }
        if (!Files.isDirectory(folder)) {
            throw refusal(file, "there is no folder " + folder);
        }
        if (Files.exists(file) && !Files.isWritable(file)) {
            throw refusal(file, "it is read-only");
        }
        if (!Files.exists(file) && !Files.isWritable(folder)) {
            throw refusal(file, "its folder is read-only");
        }
    }

    /** Why a file operation failed, in words. */
    public static String reasonOf(IOException failure) {
        if (failure instanceof AccessDeniedException) {
            return "permission is denied, or the folder is read-only";
        }
        if (failure instanceof NoSuchFileException) {
            return "there is no such file";
        }
        String reason = failure instanceof FileSystemException named ? named.getReason() : failure.getMessage();
        return reason == null ? "the system gave no reason" : reason;
    }

    private static void fill(Path draft, Content<OutputStream> content) throws IOException {
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW))) {
            content.writeTo(out);
        }
        try (FileChannel written = FileChannel.open(draft, StandardOpenOption.WRITE)) {
            written.force(true);
        }
    }

    private static Refusal refusal(Path file, String reason) {
        return new Refusal("Cannot write " + file + ": " + reason + ".");
    }
}
