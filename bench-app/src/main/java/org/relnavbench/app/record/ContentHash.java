package org.relnavbench.app.record;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Map;
import java.util.TreeMap;

/** The SHA-256 of a record's content: its inputs in order, then its facts by key, which hold its files' hashes. */
final class ContentHash {
    private final MessageDigest inputs = sha256();
    private final Packer fields = new Packer();

    static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java has SHA-256", e);
        }
    }

    static String hex(MessageDigest digest) {
        return HexFormat.of().formatHex(digest.digest());
    }

    void add(long number, Row row) {
        byte[] data = row.data().array();
        fields.wide(number)
                .wide(row.gpsNanos())
                .text(row.kind())
                .text(row.role())
                .integer(data.length);
        inputs.update(fields.take());
        inputs.update(data);
    }

    /** Of the inputs so far. More may be added afterwards. */
    String with(Map<String, String> facts) {
        MessageDigest whole = sha256();
        try {
            whole.update(((MessageDigest) inputs.clone()).digest());
        } catch (CloneNotSupportedException e) {
            throw new IllegalStateException("this Java's SHA-256 cannot be copied", e);
        }
        new TreeMap<>(facts)
                .forEach((key, value) ->
                        whole.update(fields.text(key).text(value).take()));
        return hex(whole);
    }
}
