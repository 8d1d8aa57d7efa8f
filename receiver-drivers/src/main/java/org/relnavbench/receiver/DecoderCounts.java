package org.relnavbench.receiver;

/**
 * What a decoder has made of its input so far.
 *
 * @param frames good frames, whether or not their kind is used
 * @param checksumErrors damaged frames: a wrong checksum or parity, or contents that contradict their own length
 * @param skippedBytes bytes in no good frame, those of other protocols such as NMEA included
 */
public record DecoderCounts(long frames, long checksumErrors, long skippedBytes) {}
