package abscissa.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Locale;

/** The output of the process. Unlike {@code System.out} it ends the command when the disk fills or the reader leaves. */
final class StandardOutput extends OutputStream {
    private final OutputStream out = new FileOutputStream(FileDescriptor.out);
    private boolean lost;

    /** Unchecked, because a PrintWriter would swallow an IOException. */
    static final class Lost extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Lost(IOException cause) {
            super(cause.getMessage(), cause);
        }

        /** Whether a reader such as {@code head} has simply seen enough. */
        boolean isByChoice() {
            return String.valueOf(getMessage()).toLowerCase(Locale.ROOT).contains("pipe");
        }
    }

    @Override
    public void write(int value) {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int from, int length) {
        try {
            if (!lost) {
                out.write(bytes, from, length);
            }
        } catch (IOException failure) {
            lost = true;
            throw new Lost(failure);
        }
    }
}
