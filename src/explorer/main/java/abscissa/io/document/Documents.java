package abscissa.io.document;

import abscissa.io.output.WholeFile;
import abscissa.io.text.TextDecoder;
import abscissa.numerics.Refusal;
import abscissa.study.setup.Setup;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** Saves and opens scenes. In a file the names of data files are relative to its folder; once opened they are absolute. */
public final class Documents {
    public static final String EXTENSION = "abscissa";

    /** The largest document or lesson. */
    static final int MOST_BYTES = 16 << 20;

    private Documents() {}

    /**
     * Writes a document.
     *
     * @param workingFolder what the setup's file names are relative to
     */
    public static void save(Setup setup, Path workingFolder, Path file) {
        String text = textFor(setup, workingFolder, file);
        WholeFile.writeText(file, out -> out.write(text));
    }

    /** The document that a file in this place is to hold. */
    public static String textFor(Setup setup, Path workingFolder, Path file) {
        return SceneJson.textOf(SetupFiles.relative(setup, workingFolder, folderOf(file)));
    }

    /** The scene of a document or of an exported PNG, told apart by their content. */
    public static Setup open(Path file) {
        String name = file.toString();
        try (InputStream in = streamOf(file)) {
            in.mark(PngScene.SIGNATURE.length);
            boolean isPng = Arrays.equals(in.readNBytes(PngScene.SIGNATURE.length), PngScene.SIGNATURE);
            in.reset();
            String text = isPng ? PngScene.read(in, name) : textOf(in, name);
            return SetupFiles.resolved(SceneJson.parse(text, name), folderOf(file));
        } catch (IOException failure) {
            throw unreadable(file, WholeFile.reasonOf(failure));
        }
    }

    /** The text of a small file, with plain line feeds, however an editor saved it. */
    public static String textOf(Path file) {
        try (InputStream in = streamOf(file)) {
            return textOf(in, file.toString());
        } catch (IOException failure) {
            throw unreadable(file, WholeFile.reasonOf(failure));
        }
    }

    public static Path folderOf(Path file) {
        Path whole = file.toAbsolutePath();
        return whole.getParent() == null ? whole : whole.getParent();
    }

    private static InputStream streamOf(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw unreadable(file, "it is a folder");
        }
        return new BufferedInputStream(Files.newInputStream(file));
    }

    private static String textOf(InputStream in, String name) throws IOException {
        byte[] bytes = in.readNBytes(MOST_BYTES + 1);
        if (bytes.length > MOST_BYTES) {
            throw new Refusal(name + " is larger than the limit of 16 MB for a document or a lesson.");
        }
        return TextDecoder.decode(bytes)
                .replace("\uFEFF", "")
                .replaceAll("\r\n?", "\n")
                .replaceAll("\u001a\\s*\\z", "");
    }

    private static Refusal unreadable(Path file, String reason) {
        return new Refusal("Cannot read " + file + ": " + reason + ".");
    }
}
