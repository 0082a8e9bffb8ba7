package org.sightline.io.common;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** A zip file whose entries are checked against their stated size and checksum, and may not swell absurdly. */
public final class Archive implements Closeable {
    private static final long HARMLESS_BYTES = 16 << 20;
    private static final long MAX_SWELLING = 300;

    private final ZipFile zip;
    private final Job job;
    private final long allowance;
    private long totalBytes;
    private long bytesRead;

    private Archive(ZipFile zip, Job job, long fileSize) {
        this.zip = zip;
        this.job = job;
        allowance = HARMLESS_BYTES + MAX_SWELLING * fileSize;
        zip.stream().forEach(entry -> totalBytes += entry.getSize());
    }

    /** Opens the job's file. Reading its entries reports the job's progress. */
    public static Archive open(Job job) throws IOException {
        long size = Files.size(job.file());
        try {
            // Latin-1 accepts any name; entries flagged as UTF-8 are still read as such.
            return new Archive(new ZipFile(job.file().toFile(), StandardCharsets.ISO_8859_1), job, size);
        } catch (ZipException | EOFException | IllegalArgumentException e) {
            throw new FormatException("it is cut off, damaged or not a zip archive (" + e.getMessage() + ")");
        }
    }

    public List<String> names() {
        return zip.stream().map(ZipEntry::getName).toList();
    }

    /** An entry's unpacked size, once that is known to be believable. */
    public long size(String name) throws FormatException {
        return entry(name).getSize();
    }

    public byte[] bytes(String name) throws IOException {
        Limit.BLOCK_BYTES.check(size(name));
        try (InputStream stream = stream(name)) {
            return stream.readAllBytes();
        }
    }

    public InputStream stream(String name) throws IOException {
        ZipEntry entry = entry(name);
        return new Verified(entry, zip.getInputStream(entry));
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    private ZipEntry entry(String name) throws FormatException {
        ZipEntry entry = zip.getEntry(name);
        if (entry == null) {
            throw new FormatException("the archive has no entry " + FormatException.quote(name));
        }
        // Counting all that was read also stops many entries, or one read many times, from adding up.
        if (entry.getSize() < 0 || entry.getSize() > allowance - bytesRead) {
            throw fault(entry, "the archive swells to more than " + MAX_SWELLING + " times its size");
        }
        return entry;
    }

    private static FormatException fault(ZipEntry entry, String reason) {
        return new FormatException("entry " + FormatException.quote(entry.getName()), reason);
    }

    private final class Verified extends InputStream {
        private final ZipEntry entry;
        private final InputStream source;
        private final CRC32 checksum = new CRC32();
        private long count;

        Verified(ZipEntry entry, InputStream source) {
            this.entry = entry;
            this.source = source;
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0] & 255;
        }

        @Override
        public int read(byte[] bytes, int offset, int length) throws IOException {
            int read;
            try {
                read = source.read(bytes, offset, length);
            } catch (ZipException | EOFException e) {
                throw fault(entry, "the packed data is damaged");
            }
            if (read > 0) {
                checksum.update(bytes, offset, read);
                count += read;
                bytesRead += read;
                job.progress((double) bytesRead / totalBytes);
            }
            if (count > entry.getSize()) {
                throw fault(entry, "the data swells beyond its stated size");
            }
            if (count == entry.getSize() ? checksum.getValue() != entry.getCrc() : read < 0) {
                throw fault(entry, "the data is damaged: its checksum does not match");
            }
            return read;
        }

        @Override
        public void close() throws IOException {
            source.close();
        }
    }
}
