package abscissa.plot.export;

import abscissa.numerics.Refusal;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** An animated GIF that loops for ever, built a frame at a time so that only the compressed frames are kept. */
public final class Animation {
    /** The most frames in one file. */
    public static final int LIMIT = 1000;

    private static final String METADATA = "javax_imageio_gif_image_1.0";

    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final ImageOutputStream out = new MemoryCacheImageOutputStream(bytes);
    private final ImageWriter writer =
            ImageIO.getImageWritersByFormatName("gif").next();
    private final int hundredths;
    private int frames;

    /** The format counts in hundredths of a second, and browsers slow down anything under two. */
    public Animation(int millisecondsPerFrame) {
        hundredths = Math.max(2, Math.min(0xFFFF, Math.round(millisecondsPerFrame / 10f)));
        writer.setOutput(out);
    }

    /** Adds a frame; all should be of one size. */
    public Animation add(Export frame) {
        if (frames == LIMIT) {
            throw Refusal.pastLimit("Frames of an animation", frames + 1, LIMIT);
        }
        try {
            BufferedImage image = Palette.reduce(frame.picture());
            if (frames == 0) {
                writer.prepareWriteSequence(null);
            }
            writer.writeToSequence(new IIOImage(image, null, metadata(image)), null);
            out.flush();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        } catch (OutOfMemoryError full) {
            throw new Refusal("The animation does not fit in memory. Choose a smaller size or fewer frames.")
                    .about("size");
        }
        frames++;
        return this;
    }

    /** The contents of the file. No frame can be added afterwards. */
    public byte[] finish() {
        if (frames == 0) {
            throw new Refusal("An animation needs at least one frame.");
        }
        try (out) {
            writer.endWriteSequence();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        } finally {
            writer.dispose();
        }
        return bytes.toByteArray();
    }

    private IIOMetadata metadata(BufferedImage image) throws IOException {
        IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), null);
        IIOMetadataNode root = new IIOMetadataNode(METADATA);
        IIOMetadataNode timing = child(root, "GraphicControlExtension");
        timing.setAttribute("disposalMethod", "none");
        timing.setAttribute("userInputFlag", "FALSE");
        timing.setAttribute("transparentColorFlag", "FALSE");
        timing.setAttribute("transparentColorIndex", "0");
        timing.setAttribute("delayTime", Integer.toString(hundredths));
        if (frames == 0) {
            IIOMetadataNode loop = child(child(root, "ApplicationExtensions"), "ApplicationExtension");
            loop.setAttribute("applicationID", "NETSCAPE");
            loop.setAttribute("authenticationCode", "2.0");
            loop.setUserObject(new byte[] {1, 0, 0});
        }
        metadata.mergeTree(METADATA, root);
        return metadata;
    }

    private static IIOMetadataNode child(IIOMetadataNode parent, String name) {
        IIOMetadataNode child = new IIOMetadataNode(name);
        parent.appendChild(child);
        return child;
    }
}
