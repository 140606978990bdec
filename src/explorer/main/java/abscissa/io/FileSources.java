package abscissa.io;

import abscissa.io.data.DataFile;
import abscissa.io.data.MatrixFile;
import abscissa.io.data.TableFile;
import abscissa.io.output.WholeFile;
import abscissa.numerics.Progress;
import abscissa.numerics.Refusal;
import abscissa.numerics.arithmetic.Precision;
import abscissa.numerics.arithmetic.Real;
import abscissa.numerics.internal.matrix.ExactEntries;
import abscissa.numerics.matrix.SparseMatrix;
import abscissa.study.source.Columns;
import abscissa.study.source.Sources;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.zip.ZipException;

/**
 * The files on disk.
 *
 * @param base the folder that relative names start from
 */
public record FileSources(Path base) implements Sources {
    private interface Reading<R> {
        R from(Path path) throws IOException;
    }

    @Override
    public String stamp(String file) {
        return read(file, path -> {
            Path stored = DataFile.onDisk(path);
            BasicFileAttributes attributes = Files.readAttributes(stored, BasicFileAttributes.class);
            return stored.toRealPath() + " " + path.getFileName() + " " + attributes.size() + " "
                    + attributes.lastModifiedTime();
        });
    }

    @Override
    public SparseMatrix matrix(String file, Progress progress) {
        String stamp = stamp(file);
        return read(file, path -> MatrixFile.read(path, progress)).withExactEntries(new ExactEntries() {
            @Override
            public <T extends Real<T>> void list(Precision<T> precision, Sink<T> sink) {
                if (!stamp.equals(stamp(file))) {
                    throw new Refusal(file + " has changed since it was read.");
                }
                read(file, path -> {
                    MatrixFile.list(path, precision, sink);
                    return path;
                });
            }
        });
    }

    @Override
    public Columns columns(String file, List<String> columns, Progress progress) {
        return read(file, path -> TableFile.read(path, columns, progress));
    }

    private <R> R read(String file, Reading<R> reading) {
        try {
            Path path = base.resolve(file);
            BasicFileAttributes attributes = Files.readAttributes(DataFile.onDisk(path), BasicFileAttributes.class);
            if (!attributes.isRegularFile()) {
                throw new Refusal(
                        "this is " + (attributes.isDirectory() ? "a folder" : "a device or a pipe") + ", not a file.");
            }
            return reading.from(path);
        } catch (Refusal refusal) {
            throw new Refusal(file + (refusal.getMessage().startsWith("line ") ? ", " : ": ") + refusal.getMessage());
        } catch (NoSuchFileException | InvalidPathException missing) {
            throw new Refusal("Cannot read " + file + ": there is no such file.");
        } catch (AccessDeniedException denied) {
            throw new Refusal("Cannot read " + file + ": permission is denied.");
        } catch (EOFException cut) {
            throw new Refusal("Cannot read " + file + ": the archive is cut short, before its last entries.");
        } catch (ZipException damaged) {
            throw new Refusal("Cannot read " + file + ": the archive is damaged (" + damaged.getMessage() + ").");
        } catch (IOException failure) {
            throw new Refusal("Cannot read " + file + ": " + WholeFile.reasonOf(failure) + ".");
        }
    }
}
